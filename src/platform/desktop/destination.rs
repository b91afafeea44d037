//! Decides whether an output path is a file that can be replaced atomically, or a stream that must be written
//! directly.

use std::fs::{self, File, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};

/// More symbolic links in a row than this are taken for a loop. Linux has the same limit.
const MOST_LINKS: usize = 40;

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Destination {
    /// A regular file, which need not exist yet. The path has every symbolic link resolved.
    File(PathBuf),
    /// A pipe, a device, or a file that the shell opened for us. Output is added to it as it comes.
    Stream,
}

impl Destination {
    pub(crate) fn of(path: &Path) -> io::Result<Self> {
        match fs::metadata(path) {
            Ok(found) if found.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Ok(found) if !found.is_file() || standard_stream(path).is_some() => return Ok(Self::Stream),
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
            _ => {}
        }
        // Links are followed one by one, since `canonicalize` fails on one that dangles.
        let mut path = std::path::absolute(path)?;
        for _ in 0..MOST_LINKS {
            let names_folder = path.to_string_lossy().ends_with(std::path::is_separator);
            let (Some(folder), Some(name), false) = (path.parent(), path.file_name(), names_folder) else {
                break;
            };
            let folder = folder.canonicalize()?;
            if folder == Path::new("/dev/fd") || folder.starts_with("/proc") && folder.ends_with("fd") {
                return Ok(Self::Stream);
            }
            let file = folder.join(name);
            match fs::read_link(&file) {
                Ok(target) => path = folder.join(target),
                Err(_) => return Ok(Self::File(file.canonicalize().unwrap_or(file))),
            }
        }
        Err(io::ErrorKind::NotFound.into())
    }
}

/// Opens a file or a stream for appending. A file is created if it does not exist.
pub(crate) fn open_to_append(path: &Path) -> io::Result<File> {
    refuse_read_only(path)?;
    standard_stream(path).map_or_else(|| OpenOptions::new().create(true).append(true).open(path), Ok)
}

/// Fails if the file is marked read-only. Without this check, the operating system would let the root user
/// write the file.
pub(super) fn refuse_read_only(path: &Path) -> io::Result<()> {
    if fs::metadata(path).is_ok_and(|found| found.is_file() && found.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    Ok(())
}

/// Whether two paths lead to one existing file, by whatever links.
pub(crate) fn is_same_file(one: &Path, other: &Path) -> bool {
    #[cfg(unix)]
    let identify = |path| fs::metadata(path).ok().map(|found| identity(&found));
    #[cfg(not(unix))]
    let identify = |path| fs::canonicalize(path).ok();
    identify(one).is_some_and(|one| Some(one) == identify(other))
}

/// A handle on standard output or standard error, if `path` leads to one of them. Opening the path anew would
/// give a second handle with its own write position, and the two handles would overwrite each other's output.
#[cfg(unix)]
fn standard_stream(path: &Path) -> Option<File> {
    use std::os::fd::AsFd;
    let wanted = identity(&fs::metadata(path).ok()?);
    let streams = [io::stdout().as_fd().try_clone_to_owned(), io::stderr().as_fd().try_clone_to_owned()];
    let mut files = streams.into_iter().flatten().map(File::from);
    files.find(|file| file.metadata().is_ok_and(|found| identity(&found) == wanted))
}

#[cfg(not(unix))]
fn standard_stream(_: &Path) -> Option<File> {
    None
}

#[cfg(unix)]
fn identity(file: &fs::Metadata) -> (u64, u64) {
    use std::os::unix::fs::MetadataExt;
    (file.dev(), file.ino())
}
