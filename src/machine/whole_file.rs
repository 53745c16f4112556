//! A file that is written whole or not at all.

use std::{
    fs::{self, File},
    io::{self, Seek, Write},
    path::{Path, PathBuf},
};

use same_file::Handle;

/// What is written goes to a file with no name, of which even a killed run leaves no trace.
pub struct WholeFile {
    path: PathBuf,
    draft: File,
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl WholeFile {
    /// It fails now, before any time is spent, if the file cannot be written or is `input`. That may be `-`.
    pub fn create(path: &Path, input: Option<&Path>) -> io::Result<Self> {
        // A link stays, and its target is replaced.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        if let Ok(old) = fs::metadata(&path) {
            if !old.is_file() {
                return Err(io::Error::other("it is not an ordinary file"));
            }
            if input.is_some_and(|input| is_same_file(input, &path)) {
                return Err(io::Error::other("it is the input; choose another name"));
            }
            if old.permissions().readonly() {
                return Err(io::Error::other("it is read-only"));
            }
        }
        Ok(Self { draft: tempfile::tempfile_in(folder_of(&path))?, path })
    }

    /// The file gets its name only once all of it is on the disk.
    pub fn keep(mut self) -> io::Result<()> {
        // An ordinary file, not a private one, so that a shared folder stays shared.
        let mut named = tempfile::Builder::new().make_in(folder_of(&self.path), |path| File::create_new(path))?;
        if let Ok(old) = fs::metadata(&self.path) {
            named.as_file().set_permissions(old.permissions())?;
        }
        self.draft.rewind()?;
        io::copy(&mut self.draft, named.as_file_mut())?;
        named.as_file().sync_all()?;
        Ok(named.persist(&self.path).map(drop)?)
    }
}

/// It sees through links. Only an ordinary file is opened, since opening a pipe could wait for ever.
fn is_same_file(input: &Path, output: &Path) -> bool {
    let input = match input.to_str() {
        Some("-") => Handle::stdin().ok(),
        _ => input.is_file().then(|| Handle::from_path(input).ok()).flatten(),
    };
    input.is_some() && input == Handle::from_path(output).ok()
}

impl Write for WholeFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.draft.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.draft.flush()
    }
}
