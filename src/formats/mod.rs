//! Bytes to and from instances.

mod atomic;
mod error;
mod import;

pub(crate) use atomic::{AtomicFile, write_atomically};
pub use error::ReadError;
pub(crate) use error::WriteError;
pub use import::{ImportOptions, Imported, load};
