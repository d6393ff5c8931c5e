//! Trees, read in place: a [`Tree`] is a tag and the extent of its bytes. Knows no symbols.
//!
//! A tree that occurs twice is written once, so a small file can stand for a huge tree. Every tag that is read
//! costs fuel, which bounds the time and the memory of whoever walks them.

use std::cell::Cell;

use super::cursor::Cursor;
use super::names::NameRef;
use super::tags::*;
use super::{Error, Result};

/// The fuel of a file: so many tags, and so many more for each byte of its trees.
const BASE_FUEL: usize = 200_000;
const FUEL_PER_BYTE: usize = 16;

/// The section of trees.
pub struct Forest<'a> {
    bytes: &'a [u8],
    fuel: Cell<usize>,
}

/// An offset in the forest. It is the identity of a definition or a binder.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Address(usize);

#[derive(Clone, Copy)]
pub struct Tree<'a> {
    forest: &'a Forest<'a>,
    pub tag: u8,
    /// The name or the address that follows some tags
    number: u32,
    start: u32,
    content: u32,
    end: u32,
}

/// The trees that are left of a sequence.
#[derive(Clone, Copy)]
pub struct Trees<'a> {
    forest: &'a Forest<'a>,
    cursor: Cursor<'a>,
}

impl<'a> Forest<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, fuel: Cell::new(bytes.len().saturating_mul(FUEL_PER_BYTE).saturating_add(BASE_FUEL)) }
    }

    pub fn roots(&'a self) -> Trees<'a> {
        self.between(0, self.bytes.len())
    }

    pub fn fuel(&self) -> usize {
        self.fuel.get()
    }

    pub fn spend(&self, amount: usize) -> Result<()> {
        self.fuel.set(self.fuel().checked_sub(amount).ok_or(Error::TooLarge)?);
        Ok(())
    }

    fn between(&'a self, start: usize, end: usize) -> Trees<'a> {
        Trees { forest: self, cursor: Cursor::part(&self.bytes[..end], start) }
    }
}

impl<'a> Tree<'a> {
    pub fn forest(self) -> &'a Forest<'a> {
        self.forest
    }

    pub fn address(self) -> Address {
        Address(self.start as usize)
    }

    pub fn name(self) -> NameRef {
        NameRef(self.number)
    }

    /// Where the definition, the binder or the shared tree lies that this one refers to.
    pub fn target_address(self) -> Address {
        Address(self.number as usize)
    }

    pub fn target(self) -> Result<Self> {
        let (start, end) = (self.number as usize, self.forest.bytes.len());
        if start >= end {
            return Err(Error::Corrupt("a reference points outside the file"));
        }
        self.forest.between(start, end).written()
    }

    pub fn children(self) -> Trees<'a> {
        self.forest.between(self.content as usize, self.end as usize)
    }

    pub fn first(self) -> Result<Self> {
        self.children().tree()
    }

    /// What a type applies, without its arguments and its annotations.
    pub fn head(mut self) -> Result<Self> {
        while matches!(self.tag, APPLIED_TYPE | APPLIED_TPT | ANNOTATED_TYPE | ANNOTATED_TPT | IDENT_TPT) {
            self = self.first()?;
        }
        Ok(self)
    }

    /// A shared tree is complete before it is referred to, so sharing cannot lead in a circle.
    fn unshared(mut self) -> Result<Self> {
        while matches!(self.tag, SHARED_TERM | SHARED_TYPE) {
            let target = self.target()?;
            if target.start > self.start {
                return Err(Error::Corrupt("a shared tree is used before it is written"));
            } else if target.end > self.start {
                return Err(Error::Cycle);
            }
            self = target;
        }
        Ok(self)
    }
}

impl<'a> Trees<'a> {
    pub fn is_done(&self) -> bool {
        self.cursor.is_done()
    }

    /// Whether anything but modifiers is left.
    pub fn has_operand(&self) -> bool {
        self.cursor.peek().is_some_and(|tag| !is_modifier(tag))
    }

    pub fn peek(&self) -> Option<u8> {
        self.cursor.peek()
    }

    /// The next tree, or the one that it shares.
    pub fn tree(&mut self) -> Result<Tree<'a>> {
        self.written()?.unshared()
    }

    /// The next tree, unless only modifiers are left.
    pub fn operand(&mut self) -> Result<Option<Tree<'a>>> {
        self.has_operand().then(|| self.tree()).transpose()
    }

    /// The trees from here on, for as long as their tags pass a test.
    pub fn take_while(&mut self, test: impl Fn(u8) -> bool) -> Result<Vec<Tree<'a>>> {
        let mut trees = Vec::new();
        while self.peek().is_some_and(&test) {
            trees.push(self.tree()?);
        }
        Ok(trees)
    }

    pub fn natural(&mut self) -> Result<u32> {
        self.cursor.natural()
    }

    pub fn integer(&mut self) -> Result<i64> {
        self.cursor.integer()
    }

    /// The next tree as it is written, even if that is a reference to a shared one.
    pub fn written(&mut self) -> Result<Tree<'a>> {
        let start = self.cursor.offset();
        let (tag, number, content) = self.node()?;
        let mut last = tag;
        while (FIRST_WITH_TREE..FIRST_WITH_LENGTH).contains(&last) {
            (last, ..) = self.node()?;
        }
        // The length of the section is a `u32`, so its offsets are too.
        let [start, content, end] = [start, content, self.cursor.offset()].map(|offset| offset as u32);
        Ok(Tree { forest: self.forest, tag, number, start, content, end })
    }

    /// A tag, its number and the offset of its content. It stops before a child whose length is not stated.
    fn node(&mut self) -> Result<(u8, u32, usize)> {
        self.forest.spend(1)?;
        let tag = self.cursor.byte()?;
        let after_tag = self.cursor.offset();
        match tag {
            ..FIRST_WITH_NUMBER | FIRST_WITH_TREE..FIRST_WITH_NUMBER_AND_TREE => Ok((tag, 0, after_tag)),
            BYTE_CONST..=DOUBLE_CONST => self.integer().map(|_| (tag, 0, after_tag)),
            FIRST_WITH_LENGTH.. => {
                let length = self.cursor.sized()?.len();
                let mut content = self.forest.between(self.cursor.offset() - length, self.cursor.offset());
                let number = if has_number_after_length(tag) { content.natural()? } else { 0 };
                Ok((tag, number, content.cursor.offset()))
            }
            _ => Ok((tag, self.natural()?, self.cursor.offset())),
        }
    }
}
