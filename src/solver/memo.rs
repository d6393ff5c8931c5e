//! What is known of the goals that have come up.
//!
//! Nearly all of them hold. A derivation knows its conclusion, so those are kept with no key of their own.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use hashbrown::hash_table::OccupiedEntry;
use rustc_hash::FxBuildHasher;

use super::verdict::{Outcome, Stop};
use crate::calculus::{Context, Derivation, Goal, Pages};

#[derive(Default)]
pub struct Memo<'a>(Pages<Page<'a>>);

#[derive(Default)]
struct Page<'a> {
    proved: HashTable<(Context<'a>, Derivation<'a>)>,
    others: HashTable<(Goal<'a>, Unproved<'a>)>,
}

pub enum Unproved<'a> {
    /// On the path from the root. `recurred` once it has come up as its own premise.
    Open {
        recurred: bool,
    },
    Stopped(Stop<'a>),
}

/// A goal with its hash, which one step of the search needs several times.
#[derive(Clone, Copy)]
pub struct Key<'a> {
    goal: Goal<'a>,
    hash: u64,
}

impl<'a> Key<'a> {
    pub fn of(goal: Goal<'a>) -> Self {
        Self { goal, hash: FxBuildHasher.hash_one(goal) }
    }
}

impl<'a> Memo<'a> {
    pub fn proof(&mut self, Key { goal, hash }: Key<'a>) -> Option<Derivation<'a>> {
        let found = self.0.at(goal.judgment.home()).proved.find(hash, |proof| proved_by(proof) == goal);
        found.map(|&(_, derivation)| derivation)
    }

    pub fn unproved(&mut self, key: Key<'a>) -> Option<&mut Unproved<'a>> {
        self.entry(key).map(|entry| &mut entry.into_mut().1)
    }

    /// Enters a goal of which nothing is known.
    pub fn open(&mut self, key: Key<'a>) {
        self.add(key, Unproved::Open { recurred: false });
    }

    /// Closes an open goal, and tells whether it has come up as its own premise.
    pub fn settle(&mut self, key: Key<'a>, outcome: Outcome<'a>) -> bool {
        let has_recurred = matches!(self.forget(key), Some(Unproved::Open { recurred: true }));
        match outcome {
            Ok(derivation) => {
                let proved = &mut self.0.at(key.goal.judgment.home()).proved;
                proved.insert_unique(key.hash, (key.goal.context, derivation), |it| Key::of(proved_by(it)).hash);
            }
            Err(stop) => self.add(key, Unproved::Stopped(stop)),
        }
        has_recurred
    }

    /// A proof is never forgotten.
    pub fn forget(&mut self, key: Key<'a>) -> Option<Unproved<'a>> {
        self.entry(key).map(|entry| entry.remove().0.1)
    }

    fn add(&mut self, Key { goal, hash }: Key<'a>, status: Unproved<'a>) {
        self.0.at(goal.judgment.home()).others.insert_unique(hash, (goal, status), |&(it, _)| Key::of(it).hash);
    }

    fn entry(&mut self, Key { goal, hash }: Key<'a>) -> Option<OccupiedEntry<'_, (Goal<'a>, Unproved<'a>)>> {
        self.0.at(goal.judgment.home()).others.find_entry(hash, |&(other, _)| other == goal).ok()
    }
}

fn proved_by<'a>(&(context, derivation): &(Context<'a>, Derivation<'a>)) -> Goal<'a> {
    Goal { context, judgment: derivation.conclusion() }
}
