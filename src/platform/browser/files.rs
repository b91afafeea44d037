//! Files in a browser. A path under [`HOME`] is in the browser's storage. Any other path names a
//! file that the user has handed over or, when writing, a download.

use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use js_sys::{Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

use super::host;
use super::threads::{give_way, wait_for};
use crate::platform::WriteError;

/// The folder that stands for the browser's storage. It cannot clash with a user's file, whose name
/// never starts with a slash.
pub(crate) const HOME: &str = "/home";

/// Stands in for as much of `std::fs::File` as the readers use. The content is fetched at the first
/// read, so a file that is refused for its size is never fetched.
pub(crate) struct File {
    path: String,
    size: u64,
    /// The bytes that are still to be read, once they have been fetched.
    rest: Option<Uint8Array>,
}

pub(crate) struct Metadata(u64);

impl Metadata {
    pub(crate) fn len(&self) -> u64 {
        self.0
    }
}

impl File {
    pub(crate) fn open(path: &Path) -> io::Result<Self> {
        let path = path.to_string_lossy().into_owned();
        let rest = host::stored(&path);
        let size = rest.as_ref().map(|bytes| bytes.length().into()).or_else(|| host::file_size(&path));
        Ok(Self { path, size: size.ok_or(io::ErrorKind::NotFound)? as u64, rest })
    }

    #[expect(clippy::unnecessary_wraps, reason = "it stands in for the standard one")]
    pub(crate) fn metadata(&self) -> io::Result<Metadata> {
        Ok(Metadata(self.size))
    }
}

impl Read for File {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let rest = match self.rest.take() {
            Some(rest) => rest,
            None => outcome_of(&host::read_file(&self.path)).ok_or(io::ErrorKind::WouldBlock)??.into(),
        };
        let count = rest.length().min(buffer.len() as u32);
        rest.subarray(0, count).copy_to(&mut buffer[..count as usize]);
        self.rest = Some(rest.subarray(count, rest.length()));
        Ok(count as usize)
    }
}

pub(crate) fn exists(path: &Path) -> bool {
    File::open(path).is_ok()
}

#[expect(clippy::unnecessary_wraps, reason = "it stands in for the standard one")]
pub(crate) fn create_dir_all(_: &Path) -> io::Result<()> {
    Ok(())
}

/// Writes a file to the browser's storage if `path` is under [`HOME`], and otherwise offers the file as a
/// download. A failure to store is reported only in a background job, since no other code can wait for the
/// browser's answer.
pub(crate) fn write_atomically(
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), WriteError> {
    let write = || {
        let mut out = BufWriter::new(Collected(Vec::new()));
        content(&mut out)?;
        let name = path.to_string_lossy();
        let bytes = Uint8Array::from(&out.into_inner()?.0[..]);
        if path.starts_with(HOME) {
            outcome_of(&host::store(&name, bytes)).transpose()?;
        } else {
            host::download(&name, bytes);
        }
        Ok(())
    };
    write().map_err(|error| WriteError::io(path, &error))
}

struct Collected(Vec<u8>);

impl Write for Collected {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        give_way();
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Waits for `promise`, and turns a rejection into an I/O error. Returns `None` outside a background job,
/// since only a job can be suspended to wait.
fn outcome_of(promise: &Promise) -> Option<io::Result<JsValue>> {
    let in_words = |error: JsValue| {
        let error: js_sys::Error = error.unchecked_into();
        match String::from(error.name()).as_str() {
            "QuotaExceededError" => io::ErrorKind::StorageFull.into(),
            "NotFoundError" => io::ErrorKind::NotFound.into(),
            _ => io::Error::other(String::from(error.message())),
        }
    };
    Some(wait_for(promise)?.map_err(in_words))
}
