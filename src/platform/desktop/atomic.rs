//! Writing that replaces a file whole or not at all.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::destination::{Destination, open_to_append, refuse_read_only};
use crate::platform::WriteError;

/// A writer that collects output, and replaces the destination file with it on [`AtomicFile::commit`].
pub(crate) struct AtomicFile {
    path: PathBuf,
    writer: BufWriter<File>,
    commit: Commit,
}

/// How the output reaches its destination.
enum Commit {
    /// The destination is a stream, and is written directly.
    Flush,
    /// The output is in a temporary file, which is renamed to this path.
    Rename(Temporary, PathBuf),
    /// The output is copied into the existing file. That file is writable but cannot be replaced by renaming,
    /// because its folder is read-only or its owner would change.
    CopyInto(File),
}

impl AtomicFile {
    pub(crate) fn create(path: &Path) -> Result<Self, WriteError> {
        let (file, commit) = open(path).map_err(|error| WriteError::io(path, &error))?;
        Ok(Self { path: path.to_owned(), writer: BufWriter::new(file), commit })
    }

    /// Appends what `content` writes. If the destination is a stream, the output is flushed at once, so that
    /// two writers' lines do not mix.
    pub(crate) fn append(
        &mut self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), WriteError> {
        let is_stream = matches!(self.commit, Commit::Flush);
        content(&mut self.writer)
            .and_then(|()| if is_stream { self.writer.flush() } else { Ok(()) })
            .map_err(|error| WriteError::io(&self.path, &error))
    }

    pub(crate) fn commit(self) -> Result<(), WriteError> {
        let finish = || {
            let written = self.writer.into_inner()?;
            match self.commit {
                Commit::Flush => Ok(()),
                Commit::Rename(temporary, destination) => {
                    written.sync_all()?;
                    drop(written);
                    fs::rename(&temporary.0, destination)
                }
                Commit::CopyInto(old) => copy_into(&written, &old),
            }
        };
        finish().map_err(|error| WriteError::io(&self.path, &error))
    }
}

fn open(path: &Path) -> io::Result<(File, Commit)> {
    let Destination::File(destination) = Destination::of(path)? else {
        return Ok((open_to_append(path)?, Commit::Flush));
    };
    if !destination.exists() {
        let (file, temporary) = Temporary::beside(&destination)?;
        return Ok((file, Commit::Rename(temporary, destination)));
    }
    // A rename would succeed even without permission to write the old file, so that permission is tested by
    // opening the file.
    refuse_read_only(&destination)?;
    let old = OpenOptions::new().write(true).open(&destination)?;
    match Temporary::beside(&destination) {
        Ok((file, temporary)) if copy_access(&old.metadata()?, &file).is_ok() => {
            Ok((file, Commit::Rename(temporary, destination)))
        }
        Err(error) if error.kind() != io::ErrorKind::PermissionDenied => Err(error),
        _ => Ok((tempfile::tempfile()?, Commit::CopyInto(old))),
    }
}

/// Gives `new` the owner, group and mode of `old`.
fn copy_access(old: &Metadata, new: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let made = new.metadata()?;
        if (made.uid(), made.gid()) != (old.uid(), old.gid()) {
            fchown(new, Some(old.uid()), Some(old.gid()))?;
        }
    }
    new.set_permissions(old.permissions())
}

/// Overwrites the content of `old` with that of `new`. The part beyond the old length is written
/// first, so that a full disk leaves the old content whole.
fn copy_into(mut new: &File, mut old: &File) -> io::Result<()> {
    let _delays_exit = temporary_files();
    let old_length = old.seek(SeekFrom::End(0))?;
    new.seek(SeekFrom::Start(old_length))?;
    if let Err(error) = io::copy(&mut new, &mut old) {
        return old.set_len(old_length).and(Err(error));
    }
    new.rewind()?;
    old.rewind()?;
    io::copy(&mut new.take(old_length), &mut old)?;
    old.set_len(new.metadata()?.len())?;
    old.sync_all()
}

/// The path of a temporary file. The file is removed when this value is dropped, or by
/// [`discard_temporary_files`].
struct Temporary(PathBuf);

impl Temporary {
    fn beside(destination: &Path) -> io::Result<(File, Self)> {
        let mut listed = temporary_files();
        let folder = destination.parent().unwrap_or(Path::new("."));
        let made =
            tempfile::Builder::new().prefix(".hormiga-").make_in(folder, |name| File::create_new(name))?;
        let (file, path) = made.keep()?;
        listed.push(path.clone());
        Ok((file, Self(path)))
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        let mut listed = temporary_files();
        // An error is ignored, since after a commit the temporary file has been renamed and no longer exists.
        let _ = fs::remove_file(&self.0);
        listed.retain(|path| *path != self.0);
    }
}

fn temporary_files() -> MutexGuard<'static, Vec<PathBuf>> {
    static LISTED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    LISTED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes all temporary files, for a program that is about to exit without unwinding. The lock on their list
/// is never released, so no thread can create another.
pub(crate) fn discard_temporary_files() {
    let listed = temporary_files();
    for path in listed.iter() {
        let _ = fs::remove_file(path);
    }
    std::mem::forget(listed);
}

pub(crate) fn write_atomically(
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), WriteError> {
    let mut file = AtomicFile::create(path)?;
    file.append(content)?;
    file.commit()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("design.json");
        write_atomically(&path, |out| out.write_all(b"old")).unwrap();
        let failed =
            write_atomically(&path, |out| out.write_all(b"new").and(Err(io::ErrorKind::StorageFull.into())));
        assert!(failed.unwrap_err().to_string().contains("design.json: the disk is full"));
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_copy_in_place_gives_the_new_content_whether_it_is_shorter_or_longer() {
        for content in ["new", "new, and longer than before"] {
            let (mut new, mut old) = (tempfile::tempfile().unwrap(), tempfile::NamedTempFile::new().unwrap());
            new.write_all(content.as_bytes()).unwrap();
            old.write_all(b"old content").unwrap();
            copy_into(&new, old.as_file()).unwrap();
            assert_eq!(fs::read_to_string(&old).unwrap(), content);
        }
    }
}
