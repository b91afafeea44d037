//! Writing that replaces a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::error::WriteError;

/// Writes beside the destination, and takes its place on [`AtomicFile::commit`].
pub(crate) struct AtomicFile {
    path: PathBuf,
    writer: BufWriter<File>,
    /// The temporary file and what it replaces. None for a pipe or device, which is written directly.
    pending: Option<(TempPath, PathBuf)>,
}

impl AtomicFile {
    pub(crate) fn create(path: &Path) -> Result<Self, WriteError> {
        Self::open(path).map_err(|error| WriteError::io(path, &error))
    }

    /// Adds what `content` writes.
    pub(crate) fn append(
        &mut self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), WriteError> {
        content(&mut self.writer).map_err(|error| WriteError::io(&self.path, &error))
    }

    pub(crate) fn commit(mut self) -> Result<(), WriteError> {
        let finish = || {
            self.writer.flush()?;
            let Some((temporary, destination)) = self.pending else { return Ok(()) };
            self.writer.get_ref().sync_all()?;
            drop(self.writer);
            temporary.persist(destination).map_err(io::Error::from)
        };
        finish().map_err(|error| WriteError::io(&self.path, &error))
    }

    fn open(path: &Path) -> io::Result<Self> {
        let old = fs::metadata(path).ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return Ok(Self {
                path: path.to_owned(),
                writer: BufWriter::new(File::create(path)?),
                pending: None,
            });
        }
        if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        // A symbolic link keeps pointing at the file, which gets the new content.
        let destination = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = destination.parent().unwrap_or(Path::new("."));
        let temporary =
            tempfile::Builder::new().prefix(".hormiga-").make_in(folder, |name| File::create_new(name))?;
        let (file, temporary) = temporary.into_parts();
        if let Some(old) = old {
            file.set_permissions(old.permissions())?;
        }
        Ok(Self {
            path: path.to_owned(),
            writer: BufWriter::new(file),
            pending: Some((temporary, destination)),
        })
    }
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
}
