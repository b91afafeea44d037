//! Runs the program's window inside a web page.

use eframe::web_sys::HtmlCanvasElement;
use eframe::{App, Frame, WebOptions, WebRunner};
use egui::{Context, OutputCommand, RawInput, Ui};
use wasm_bindgen::prelude::*;

use super::window::{Environment, Window};
use crate::app::model::action::Action;
use crate::app::model::link::Link;
use crate::launch::Launch;
use crate::platform::{HOME, host};

/// Starts the program on the HTML `canvas`, when `web/index.html` calls it. Fails if the browser cannot draw
/// the interface.
#[wasm_bindgen]
#[allow(unreachable_pub, reason = "JavaScript reaches it")]
pub async fn open_page(canvas: HtmlCanvasElement) -> Result<(), JsValue> {
    let create = |creation: &eframe::CreationContext<'_>| {
        let environment = Environment { home: host::can_store().then(|| HOME.into()), system_dialogs: true };
        let mut window = Window::new(&creation.egui_ctx, Launch::default(), environment)?;
        window.state.page = Some(host::page_address());
        if !host::can_store() {
            window.state.apply(Action::ShowError(msg!("page-cannot-store")));
        }
        Ok(Box::new(Page { link: window.state.link(), window, is_full_screen: false }) as Box<dyn App>)
    };
    WebRunner::new().start(canvas, WebOptions::default(), Box::new(create)).await
}

struct Page {
    window: Window,
    /// The link in the browser's address bar. It is updated as the state changes, so that reloading the page
    /// keeps the parameters.
    link: String,
    is_full_screen: bool,
}

impl App for Page {
    fn raw_input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        // Presentation mode zooms only if egui knows the monitor's size, so the page stands in for a monitor.
        input.viewports.entry(input.viewport_id).or_default().monitor_size =
            input.screen_rect.map(|screen| screen.size());
        self.window.raw_input_hook(ctx, input);
    }

    fn logic(&mut self, ctx: &Context, frame: &mut Frame) {
        if let Some(link) = host::take_link() {
            self.window.apply(&mut vec![Action::OpenLink(Link::parse(&link))]);
            self.link = self.window.state.link();
        }
        // The Escape key that ends full screen never reaches egui, so ask the browser whether it has ended.
        if host::take_full_screen_exit() && self.window.state.is_presenting {
            self.window.apply(&mut vec![Action::Present(false)]);
        }
        self.window.logic(ctx, frame);
        host::ask_before_leaving(self.window.state.has_work_to_guard());
        host::end_frame();
    }

    fn ui(&mut self, ui: &mut Ui, frame: &mut Frame) {
        self.window.ui(ui, frame);
        let state = &self.window.state;
        let link = state.link();
        if link != self.link {
            host::show_link(&link);
            self.link = link;
        }
        if self.is_full_screen != state.is_presenting {
            self.is_full_screen = state.is_presenting;
            host::set_full_screen(self.is_full_screen);
        }
        // The browser zooms the whole page on Ctrl with + or −, so egui must not zoom on those keys too.
        ui.options_mut(|options| options.zoom_with_keyboard = false);
        // Copy through the browser directly, since eframe cannot use the clipboard on a page that is served
        // without HTTPS, as on a classroom's own network.
        for command in ui.output_mut(|output| std::mem::take(&mut output.commands)) {
            match command {
                OutputCommand::CopyText(text) => host::copy_text(&text),
                other => ui.send_cmd(other),
            }
        }
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}
