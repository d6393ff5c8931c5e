//! What a translation keeps track of: the table so far, the symbols in scope, and the work that is left to it.

use rustc_hash::FxHashMap;

use super::entries::{Bits, Pickle, Ref};
use super::{Error, Result, names};
use crate::symbols::{Builder, DefId, Name};

/// How far types, paths and classes may nest. A stack of 2 MB holds this in a build that is not optimized.
pub const DEPTH_LIMIT: usize = 256;

/// Shared entries can spell a type of exponential size, so the steps of a translation are counted. Each step
/// makes a few nodes at most.
const BASE_FUEL: usize = 100_000;
const FUEL_PER_BYTE: usize = 8;

pub struct Reader<'a> {
    pub pickle: &'a Pickle<'a>,
    pub out: Builder,
    bindings: FxHashMap<Ref, Binding>,
    /// What each binding in force has replaced, the innermost last
    shadowed: Vec<(Ref, Option<Binding>)>,
    /// By symbol
    names: Vec<Option<Name>>,
    depth: usize,
    fuel: usize,
}

/// What a symbol in scope stands for.
#[derive(Clone, Copy)]
pub enum Binding {
    /// A parameter or an existential's variable
    Variable(DefId),
    /// A parameter of the primary constructor of this class
    Field(DefId),
    /// An enclosing class, object or refinement
    This(DefId),
}

impl<'a> Reader<'a> {
    pub fn new(pickle: &'a Pickle<'a>, size: usize) -> Self {
        let (out, bindings, shadowed) = Default::default();
        let fuel = size.saturating_mul(FUEL_PER_BYTE).saturating_add(BASE_FUEL);
        Self { pickle, out, bindings, shadowed, names: vec![None; pickle.refs().len()], depth: 0, fuel }
    }

    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.fuel = self.fuel.checked_sub(steps).ok_or(Error::TooLarge)?;
        Ok(())
    }

    /// Every recursion passes through here. What the step binds is in scope until it ends.
    pub fn nested<T>(&mut self, step: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (depth, bound) = (self.depth, self.shadowed.len());
        self.deepen()?;
        let result = step(self);
        self.depth = depth;
        self.unbind_to(bound);
        result
    }

    /// Counts one more level, until the step in progress ends.
    pub fn deepen(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEPTH_LIMIT { Err(Error::TooDeep) } else { self.spend(1) }
    }

    pub fn bind(&mut self, symbol: Ref, binding: Binding) {
        self.shadowed.push((symbol, self.bindings.insert(symbol, binding)));
    }

    fn unbind_to(&mut self, bound: usize) {
        for (symbol, outer) in self.shadowed.drain(bound..).rev() {
            match outer {
                Some(outer) => self.bindings.insert(symbol, outer),
                None => self.bindings.remove(&symbol),
            };
        }
    }

    pub fn binding(&self, symbol: Ref) -> Option<Binding> {
        self.bindings.get(&symbol).copied()
    }

    pub fn name(&mut self, entry: Ref) -> Result<Name> {
        let symbol = self.pickle.symbol(entry)?;
        let text = self.pickle.text(symbol.name)?;
        self.spend_on_text(text.len())?;
        let known = &mut self.names[entry.index()];
        Ok(known.get_or_insert_with(|| names::decode(text, symbol.has(Bits::EXPANDED_NAME))).clone())
    }

    pub fn any(
        &mut self,
        entries: impl Iterator<Item = Ref>,
        test: impl Fn(&mut Self, Ref) -> Result<bool>,
    ) -> Result<bool> {
        entries.map(|entry| test(self, entry)).find(|found| *found != Ok(false)).unwrap_or(Ok(false))
    }

    /// A long text counts as the nodes that would fill the same memory.
    pub fn spend_on_text(&mut self, length: usize) -> Result<()> {
        self.spend(length / 64)
    }
}
