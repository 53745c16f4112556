//! The folder of `--work`: one file for each finished part. `docs/reference/formats.md` describes it.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Read, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};
use tempfile::NamedTempFile;
use thompson_f::{
    residues::{Method, Part, PartError, Plan, SeriesName},
    text_file::decoding::as_utf8,
};

use crate::output::tell;

/// Marks a file that is still being written, or whose writer was killed.
const UNFINISHED: &str = ".unfinished-";
const SET_ASIDE: &str = "unused";
/// More than a part of the greatest N takes.
const MAX_PART_BYTES: u64 = 4_000_000;
const STRANGERS_NAMED: usize = 5;

pub struct WorkFolder {
    path: PathBuf,
    series: SeriesName,
    last: usize,
    moduli: Vec<u64>,
}

impl WorkFolder {
    pub fn open<M: Method>(path: &Path, plan: &Plan<M>) -> Result<Self> {
        let folder = Self { path: path.to_owned(), series: M::SERIES, last: plan.last(), moduli: plan.moduli().into() };
        let entries = fs::create_dir_all(path).and_then(|()| fs::read_dir(path));
        let entries = entries.with_context(|| format!("cannot use {} as a work folder", path.display()))?;
        let own = Vec::from_iter((0..plan.moduli().len()).map(|place| folder.file(place)));
        let strangers = entries.flatten().filter(|entry| !own.contains(&entry.path()));
        let mut names = Vec::from_iter(strangers.map(|entry| entry.file_name().to_string_lossy().into_owned()));
        names.retain(|name| !name.starts_with(UNFINISHED) && !name.contains(SET_ASIDE));
        names.sort();
        if !names.is_empty() {
            let more = if names.len() > STRANGERS_NAMED {
                format!(" and {} more", names.len() - STRANGERS_NAMED)
            } else {
                String::new()
            };
            names.truncate(STRANGERS_NAMED);
            tell(format_args!(
                "note: not used, as they are not parts for N = {}: {}{more}",
                plan.last(),
                // Others may write in the folder, and a terminal would obey the control characters in a name.
                names.join(", ").replace(char::is_control, "\u{fffd}")
            ));
        }
        Ok(folder)
    }

    fn file(&self, place: usize) -> PathBuf {
        self.path.join(format!("{}-{}-part-{:03}.txt", self.series.word, self.last, place + 1))
    }

    fn file_of(&self, part: &Part) -> PathBuf {
        self.file(self.moduli.iter().position(|&modulus| modulus == part.modulus()).expect("the part is the plan's"))
    }

    /// `None` means that the part must be computed. A file that cannot be used is named and set aside.
    pub fn load(&self, place: usize) -> Result<Option<Part>> {
        let path = self.file(place);
        let bytes = match read_part(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            outcome => outcome.with_context(|| format!("cannot read {}", path.display()))?,
        };
        let reason = match Part::read(self.series, &String::from_utf8_lossy(&bytes)) {
            Ok(part) if part.last() != self.last => format!("it is a part for N = {}", part.last()),
            Ok(part) if part.modulus() != self.moduli[place] => "it is the part for another modulus".to_owned(),
            Ok(part) => return Ok(Some(part)),
            Err(later @ PartError::LaterFormat(_)) => bail!("cannot use {}: {later}", path.display()),
            Err(error) => error.to_string(),
        };
        set_aside(&path, &reason).map(|()| None)
    }

    /// Finds a read-only folder before any time is spent.
    pub fn check_writable(&self) -> Result<()> {
        unfinished_file(&self.path).map(drop).with_context(|| format!("cannot write in {}", self.path.display()))
    }

    pub fn save(&self, part: &Part) -> Result<()> {
        save_whole(&self.file_of(part), |file| file.write_all(part.to_string().as_bytes()))
    }

    pub fn replace(&self, part: &Part, reason: &str) -> Result<()> {
        set_aside(&self.file_of(part), reason)?;
        self.save(part)
    }
}

fn unfinished_file(folder: &Path) -> io::Result<NamedTempFile> {
    // An ordinary file, not a private one, so that a shared folder stays shared.
    tempfile::Builder::new().prefix(UNFINISHED).make_in(folder, |path| File::create_new(path))
}

/// The file gets its name only once all of it is on the disk.
pub fn save_whole(path: &Path, write: impl FnOnce(&mut File) -> io::Result<()>) -> Result<()> {
    let save = || -> Result<()> {
        let mut file = unfinished_file(path.parent().unwrap_or(path))?;
        write(file.as_file_mut())?;
        file.as_file().sync_all()?;
        Ok(file.persist(path).map(drop)?)
    };
    save().with_context(|| format!("cannot save {} (parts saved before are kept for the next run)", path.display()))
}

/// What is not a file reads as empty, since opening a pipe would wait for ever.
fn read_part(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if fs::metadata(path)?.is_file() {
        as_utf8(File::open(path)?).take(MAX_PART_BYTES).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

pub fn set_aside(path: &Path, reason: &str) -> Result<()> {
    let fate = match move_to_new_name(path) {
        Ok(aside) => format!("It is now {}", aside.display()),
        Err(error) if error.kind() == ErrorKind::NotFound => "Another run has set it aside".to_owned(),
        Err(error) => return Err(error).with_context(|| format!("cannot rename {}", path.display())),
    };
    tell(format_args!("warning: not using {}: {reason}. {fate}, and the part is recomputed", path.display()));
    Ok(())
}

/// It may be someone's file, so nothing is overwritten: the new name is first claimed with an empty file or folder,
/// which only one run can make.
fn move_to_new_name(path: &Path) -> io::Result<PathBuf> {
    let is_folder = path.symlink_metadata()?.is_dir();
    for copy in 1.. {
        let aside = path.with_extension(format!("{SET_ASIDE}-{copy}"));
        let claim = if is_folder { fs::create_dir(&aside) } else { File::create_new(&aside).map(drop) };
        match claim {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => continue,
            claim => claim?,
        }
        if let Err(error) = fs::rename(path, &aside) {
            _ = if is_folder { fs::remove_dir(&aside) } else { fs::remove_file(&aside) };
            return Err(error);
        }
        return Ok(aside);
    }
    unreachable!("the names do not run out")
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn runs_that_set_one_file_aside_at_once_all_go_on_and_keep_it_once() {
        for _ in 0..50 {
            let (folder, start) = (tempfile::tempdir().unwrap(), Barrier::new(4));
            let path = folder.path().join("part.txt");
            fs::write(&path, "notes").unwrap();
            let run = || {
                start.wait();
                move_to_new_name(&path).map_err(|error| assert_eq!(error.kind(), ErrorKind::NotFound))
            };
            std::thread::scope(|scope| _ = [(); 4].map(|()| scope.spawn(run)));
            let contents =
                fs::read_dir(&folder).unwrap().map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap());
            assert_eq!(Vec::from_iter(contents), ["notes"]);
        }
    }

    #[test]
    fn a_file_that_another_run_has_moved_is_no_failure() {
        set_aside(&tempfile::tempdir().unwrap().path().join("part.txt"), "it is damaged").unwrap();
    }
}
