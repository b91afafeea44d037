//! The functions that the page provides. `web/host.js` implements and explains them.

use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    pub(super) fn start_job();
    pub(super) fn next_turn() -> Promise;
    pub(super) fn delay(milliseconds: f64) -> Promise;
    pub(super) fn next_frame() -> Promise;
    pub(crate) fn end_frame();

    pub(super) fn pick_file() -> Promise;
    pub(super) fn accept_file(file: &JsValue);
    pub(super) fn file_size(path: &str) -> Option<f64>;
    pub(super) fn read_file(path: &str) -> Promise;
    pub(super) fn download(name: &str, bytes: Uint8Array);

    pub(crate) fn can_store() -> bool;
    pub(super) fn stored(path: &str) -> Option<Uint8Array>;
    pub(super) fn store(path: &str, bytes: Uint8Array) -> Promise;
    pub(super) fn remove_folder(path: &str);
    pub(super) fn own_folder() -> String;
    pub(super) fn abandoned_file(home: &str, name: &str) -> Option<String>;

    pub(crate) fn page_address() -> String;
    pub(crate) fn take_link() -> Option<String>;
    pub(crate) fn show_link(link: &str);
    pub(crate) fn ask_before_leaving(has_work: bool);
    pub(crate) fn copy_text(text: &str);
    pub(crate) fn set_full_screen(is_on: bool);
    pub(crate) fn take_full_screen_exit() -> bool;
}

#[wasm_bindgen]
extern "C" {
    /// The time since the page was opened, in milliseconds.
    #[wasm_bindgen(js_namespace = performance)]
    pub(super) fn now() -> f64;
}
