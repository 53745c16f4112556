//! `thompson cogrowth`, and its checkpoints in a work folder.

use std::{
    collections::BTreeSet,
    fs::{self, File},
    io::ErrorKind,
    path::Path,
};

use anyhow::{Context, Result, bail};
use num_bigint::BigUint;
use thompson_f::{
    cogrowth::{CheckpointError, Order, Plan, Run},
    control::Control,
    operations::{Cogrowth, CogrowthMethod, CogrowthTable, Need},
};

use crate::{
    bad_usage,
    destination::Destination,
    experiments::{Alphabet, write_answer},
    machine::Threads,
    output::{tell, write_bfile},
    resumable::Saving,
    table_flags::{Choice, TableFlags},
    work_folder::{save_whole, set_aside},
};

const EXTENSION: &str = ".checkpoint";

/// Count the words that equal the identity, and bound the norm of the random walk
#[derive(clap::Args)]
pub struct Arguments {
    /// The greatest length
    #[arg(value_name = "N")]
    last: usize,
    #[command(flatten)]
    alphabet: Alphabet,
    /// [default: rewriting for x0 and x1, and otherwise search]
    #[arg(long, value_enum)]
    method: Option<CogrowthMethod>,
    /// Rewrite in another order, to confirm a count
    #[arg(long)]
    other_order: bool,
    /// Count in K shares, one after another. That takes less memory and much more time
    #[arg(long, value_name = "K", conflicts_with = "shard")]
    shares: Option<usize>,
    #[command(flatten)]
    tables: TableFlags<CogrowthTable>,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    saving: Saving,
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let Arguments { alphabet, threads, saving, .. } = arguments;
    let choice = arguments.tables.choose(out)?;
    saving.check(out);
    let shares = saving.shard.map(|shard| shard.count).or(arguments.shares);
    let request = Cogrowth {
        method: arguments.method,
        order: if arguments.other_order { Order::Other } else { Order::Usual },
        shares: shares.unwrap_or(1),
        ..Cogrowth::new(arguments.last, alphabet.given())
    };
    let settings = alphabet.notation.settings();
    let table = match &saving.work {
        None => threads.perform(request, settings)?,
        Some(folder) => {
            let plan = request.parts(&threads.context(settings))?;
            fs::create_dir_all(folder).with_context(|| format!("cannot use {} as a work folder", folder.display()))?;
            let plan = if shares.is_some() { plan } else { plan.in_shares(shares_found(&plan, folder)?)? };
            let job = format!("length {}", arguments.last);
            let need = Need::of_rewriting(&plan);
            let sums_of = |share: usize, control: Control| finish_share(&plan, share, folder, control);
            if let Some(shard) = saving.shard {
                threads.run(&job, need, |control| sums_of(shard.number - 1, control))?;
                tell(format_args!("share {}/{} is saved", shard.number, shard.count));
                return Ok(());
            }
            // Joining finished shares takes no memory.
            let is_finished =
                |share| has_no_steps_left(&folder.join(plan.name_of_share(share) + EXTENSION), &plan, share);
            let need = if (0..plan.shares()).all(is_finished) { Need::LITTLE } else { need };
            CogrowthTable::new(threads.run(&job, need, |control| plan.count_by(control, sums_of))?, true)
        }
    };
    table.caution().inspect(|caution| tell(format_args!("note: {caution}")));
    match choice {
        Choice::Bfile => Ok(write_bfile(&table.trivial_words, out)?),
        choice => write_answer(&table, choice, out),
    }
}

fn has_no_steps_left(path: &Path, plan: &Plan, share: usize) -> bool {
    /// The sums alone take less.
    const MAX_BYTES: u64 = 10_000;
    let file = fs::metadata(path)
        .ok()
        .filter(|file| file.is_file() && file.len() < MAX_BYTES)
        .and_then(|_| File::open(path).ok());
    file.and_then(|file| plan.resume(share, file).ok()).is_some_and(|run| run.steps().0 == run.steps().1)
}

/// The number of shares in which this count was begun in the folder, or 1.
fn shares_found(plan: &Plan, folder: &Path) -> Result<usize> {
    let shares_in =
        |name: &str| name.strip_prefix(&plan.name())?.strip_suffix(EXTENSION)?.split_once("-of-")?.1.parse().ok();
    let names = fs::read_dir(folder)?.flatten().map(|entry| entry.file_name());
    match Vec::from_iter(BTreeSet::from_iter(names.filter_map(|name| shares_in(name.to_str()?))))[..] {
        [] => Ok(1),
        [shares] => Ok(shares),
        ref several => bad_usage(&format!("the folder has this count in {several:?} shares; choose with --shares")),
    }
}

/// `None` means that the share must be begun. A file that cannot be used is named and set aside.
fn load(path: &Path, plan: &Plan, share: usize) -> Result<Option<Run>> {
    let outcome = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        // Opening a pipe would wait for ever.
        Ok(found) if !found.is_file() => Err(CheckpointError::Damaged),
        _ => File::open(path).map_err(CheckpointError::from).and_then(|file| plan.resume(share, file)),
    };
    match outcome {
        Ok(run) => Ok(Some(run)),
        Err(fault @ (CheckpointError::Damaged | CheckpointError::OtherCount)) => {
            set_aside(path, &fault.to_string()).map(|()| None)
        }
        Err(other) => bail!("cannot use {}: {other}", path.display()),
    }
}

fn finish_share(plan: &Plan, share: usize, folder: &Path, control: Control) -> Result<Vec<BigUint>> {
    let path = folder.join(plan.name_of_share(share) + EXTENSION);
    let run = load(&path, plan, share)?.inspect(|run| {
        let (done, all) = run.steps();
        tell(format_args!("found share {} with {done} of its {all} steps done", share + 1));
    });
    run.unwrap_or_else(|| plan.start(share)).finish(control, |run| save_whole(&path, |file| run.write(file)))
}
