//! The entries of a pickle, as `PickleFormat` in scala-reflect lays them out. Knows no table.
//!
//! Symbols are read at once, and a type when it is asked for. Trees, which only annotations hold, never are.

use rustc_hash::FxHashMap;

use super::bytes::{Cursor, integer};
use super::{Error, Result};
use crate::symbols::Literal;

pub struct Pickle<'a> {
    entries: Vec<(u8, &'a [u8])>,
    symbols: Vec<Option<Symbol>>,
    /// Each owner with each of its members, sorted. Members keep the order of their declarations.
    members: Vec<(Ref, Ref)>,
    /// By owner and name. Equal names are one entry.
    type_members: FxHashMap<(Ref, Ref), Ref>,
    /// Each symbol with the type of each of its annotations, sorted
    annotations: Vec<(Ref, Ref)>,
}

/// The number of an entry, which may not exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Ref(u32);

/// The references that end an entry.
#[derive(Clone)]
pub struct Refs<'a>(Cursor<'a>);

#[derive(Clone, Copy)]
pub struct Symbol {
    pub sort: Sort,
    pub name: Ref,
    /// `None` for a member of the root package
    pub owner: Option<Ref>,
    pub flags: Bits,
    /// Whether it is `private[p]` or `protected[p]`
    pub is_qualified: bool,
    /// `None` for an external symbol, which another file declares
    pub info: Option<Ref>,
    pub self_type: Option<Ref>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// An abstract type, an alias or a type parameter, and any external type or class
    Type,
    Class,
    /// The class of an object or of a package
    ModuleClass,
    Module,
    Term,
}

pub enum Shape<'a> {
    /// No type, or no prefix
    Absent,
    This(Ref),
    Single {
        prefix: Ref,
        symbol: Ref,
    },
    Super {
        this: Ref,
    },
    Constant(Ref),
    Reference {
        prefix: Ref,
        symbol: Ref,
        args: Refs<'a>,
    },
    Bounds {
        lower: Ref,
        upper: Ref,
    },
    Refined {
        class: Ref,
        parents: Refs<'a>,
    },
    ClassInfo {
        parents: Refs<'a>,
    },
    Method {
        result: Ref,
        params: Refs<'a>,
    },
    /// With no parameters, it is the type of a method that has no clause.
    Poly {
        result: Ref,
        params: Refs<'a>,
    },
    Annotated {
        inner: Ref,
        annotations: Refs<'a>,
    },
    Existential {
        body: Ref,
        variables: Refs<'a>,
    },
}

pub enum Constant {
    Literal(Literal),
    Unit,
    Null,
    /// `classOf[T]`
    Class(Ref),
    /// A constant of a Java enum
    Enum(Ref),
}

bitflags::bitflags! {
    /// The flags of a symbol. The first twelve do not lie where they do inside the compiler.
    #[derive(Clone, Copy)]
    pub struct Bits: u64 {
        const IMPLICIT = 1;
        const FINAL = 1 << 1;
        const PRIVATE = 1 << 2;
        const PROTECTED = 1 << 3;
        const SEALED = 1 << 4;
        const OVERRIDE = 1 << 5;
        const CASE = 1 << 6;
        const ABSTRACT = 1 << 7;
        const DEFERRED = 1 << 8;
        const METHOD = 1 << 9;
        const MODULE = 1 << 10;
        const MUTABLE = 1 << 12;
        const PARAM = 1 << 13;
        const MACRO = 1 << 15;
        const COVARIANT = 1 << 16;
        const CONTRAVARIANT = 1 << 17;
        const ABSTRACT_OVERRIDE = 1 << 18;
        /// The `[this]` of `private[this]` and `protected[this]`
        const LOCAL = 1 << 19;
        const SYNTHETIC = 1 << 21;
        const STABLE = 1 << 22;
        const CASE_ACCESSOR = 1 << 24;
        /// Of a class
        const TRAIT = 1 << 25;
        /// Of a parameter that has a default, and of the method that computes it
        const DEFAULT = 1 << 25;
        const BRIDGE = 1 << 26;
        const ACCESSOR = 1 << 27;
        const SUPER_ACCESSOR = 1 << 28;
        const PARAM_ACCESSOR = 1 << 29;
        const LAZY = 1 << 31;
        const EXISTENTIAL = 1 << 35;
        const EXPANDED_NAME = 1 << 36;
        const VARARGS_BRIDGE = 1 << 42;
        const ARTIFACT = 1 << 46;
    }
}

pub mod tag {
    pub const TERM_NAME: u8 = 1;
    pub const TYPE_NAME: u8 = 2;
    pub const NO_SYMBOL: u8 = 3;
    pub const ABSTRACT_TYPE: u8 = 4;
    pub const CLASS: u8 = 6;
    pub const MODULE: u8 = 7;
    pub const TERM: u8 = 8;
    pub const EXTERNAL: u8 = 9;
    pub const EXTERNAL_MODULE_CLASS: u8 = 10;
    pub const NO_TYPE: u8 = 11;
    pub const NO_PREFIX: u8 = 12;
    pub const THIS: u8 = 13;
    pub const SINGLE: u8 = 14;
    pub const CONSTANT: u8 = 15;
    pub const REFERENCE: u8 = 16;
    pub const BOUNDS: u8 = 17;
    pub const REFINED: u8 = 18;
    pub const CLASS_INFO: u8 = 19;
    pub const METHOD: u8 = 20;
    pub const POLY: u8 = 21;
    pub const UNIT: u8 = 24;
    pub const BOOLEAN: u8 = 25;
    pub const BYTE: u8 = 26;
    pub const SHORT: u8 = 27;
    pub const CHAR: u8 = 28;
    pub const INT: u8 = 29;
    pub const LONG: u8 = 30;
    pub const FLOAT: u8 = 31;
    pub const DOUBLE: u8 = 32;
    pub const STRING: u8 = 33;
    pub const NULL: u8 = 34;
    pub const CLASS_OF: u8 = 35;
    pub const ENUM: u8 = 36;
    pub const SYMBOL_ANNOTATION: u8 = 40;
    pub const ANNOTATED: u8 = 42;
    pub const ANNOTATION: u8 = 43;
    pub const SUPER: u8 = 46;
    pub const EXISTENTIAL: u8 = 48;
}

impl<'a> Pickle<'a> {
    pub fn index(bytes: &'a [u8]) -> Result<Self> {
        let entries = split(Cursor(bytes))?;
        let symbols = Vec::with_capacity(entries.len());
        let (members, type_members, annotations) = Default::default();
        let mut pickle = Self { entries, symbols, members, type_members, annotations };
        for entry in pickle.refs() {
            let (tag, mut fields) = pickle.entry(entry)?;
            let mut symbol = None;
            match tag {
                tag::ABSTRACT_TYPE..=tag::TERM => symbol = Some(pickle.declare(entry, tag, fields)?),
                tag::EXTERNAL | tag::EXTERNAL_MODULE_CLASS => symbol = Some(pickle.external(tag, fields)?),
                tag::SYMBOL_ANNOTATION => pickle.annotations.push((fields.field()?, fields.field()?)),
                _ => {}
            }
            pickle.symbols.push(symbol);
        }
        pickle.members.sort_unstable();
        pickle.annotations.sort_unstable();
        Ok(pickle)
    }

    fn declare(&mut self, entry: Ref, tag: u8, mut fields: Refs) -> Result<Symbol> {
        let (name, owner) = (fields.field()?, fields.field()?);
        let flags = Bits::from_bits_truncate(fields.0.natural()?);
        let next = fields.field()?;
        let is_qualified = matches!(self.entry(next)?.0, tag::NO_SYMBOL..=tag::EXTERNAL_MODULE_CLASS);
        let info = Some(if is_qualified { fields.field()? } else { next });
        let sort = match tag {
            tag::CLASS if flags.contains(Bits::MODULE) => Sort::ModuleClass,
            tag::CLASS => Sort::Class,
            tag::MODULE => Sort::Module,
            tag::TERM => Sort::Term,
            _ => Sort::Type,
        };
        // The compiler also gives a class the ownership of what is bound inside its signatures.
        let is_bound = flags.intersects(Bits::PARAM | Bits::EXISTENTIAL);
        let is_internal = self.text(name).map(|text| text == b"<refinement>" || text.starts_with(b"<local "))?;
        if !is_bound && !is_internal && sort != Sort::ModuleClass {
            self.members.push((owner, entry));
            if matches!(sort, Sort::Type | Sort::Class) {
                self.type_members.insert((owner, name), entry);
            }
        }
        let self_type = fields.next().filter(|_| sort == Sort::Class);
        Ok(Symbol { sort, name, owner: self.owner(Some(owner))?, flags, is_qualified, info, self_type })
    }

    fn external(&self, tag: u8, mut fields: Refs) -> Result<Symbol> {
        let (name, owner) = (fields.field()?, self.owner(fields.next())?);
        let sort = match (tag, self.entry(name)?.0) {
            (tag::EXTERNAL_MODULE_CLASS, _) => Sort::ModuleClass,
            (_, tag::TYPE_NAME) => Sort::Type,
            _ => Sort::Term,
        };
        Ok(Symbol { sort, name, owner, flags: Bits::empty(), is_qualified: false, info: None, self_type: None })
    }

    fn owner(&self, owner: Option<Ref>) -> Result<Option<Ref>> {
        Ok(if let Some(owner) = owner { (self.entry(owner)?.0 != tag::NO_SYMBOL).then_some(owner) } else { None })
    }

    fn entry(&self, entry: Ref) -> Result<(u8, Refs<'a>)> {
        let &(tag, bytes) = self.entries.get(entry.index()).ok_or(Error::Malformed)?;
        Ok((tag, Refs(Cursor(bytes))))
    }

    pub fn refs(&self) -> impl ExactSizeIterator<Item = Ref> + use<> {
        (0..self.entries.len() as u32).map(Ref)
    }

    /// A name, with its operators still encoded.
    pub fn text(&self, name: Ref) -> Result<&'a [u8]> {
        let (tag::TERM_NAME | tag::TYPE_NAME, Refs(Cursor(text))) = self.entry(name)? else {
            return Err(Error::Malformed);
        };
        Ok(text)
    }

    pub fn symbol(&self, entry: Ref) -> Result<&Symbol> {
        self.symbols.get(entry.index()).and_then(Option::as_ref).ok_or(Error::Malformed)
    }

    pub fn shape(&self, entry: Ref) -> Result<Shape<'a>> {
        let (tag, mut rest) = self.entry(entry)?;
        if matches!(tag, tag::NO_TYPE | tag::NO_PREFIX) {
            return Ok(Shape::Absent);
        }
        let first = rest.field()?;
        Ok(match tag {
            tag::THIS => Shape::This(first),
            tag::SINGLE => Shape::Single { prefix: first, symbol: rest.field()? },
            tag::SUPER => Shape::Super { this: first },
            tag::CONSTANT => Shape::Constant(first),
            tag::REFERENCE => Shape::Reference { prefix: first, symbol: rest.field()?, args: rest },
            tag::BOUNDS => Shape::Bounds { lower: first, upper: rest.field()? },
            tag::REFINED => Shape::Refined { class: first, parents: rest },
            tag::CLASS_INFO => Shape::ClassInfo { parents: rest },
            tag::METHOD => Shape::Method { result: first, params: rest },
            tag::POLY => Shape::Poly { result: first, params: rest },
            tag::ANNOTATED => Shape::Annotated { inner: first, annotations: rest },
            tag::EXISTENTIAL => Shape::Existential { body: first, variables: rest },
            _ => return Err(Error::Malformed),
        })
    }

    pub fn constant(&self, entry: Ref) -> Result<Constant> {
        let (tag, mut fields) = self.entry(entry)?;
        let value = integer(fields.0.0.get(..size_of::<i64>()).unwrap_or(fields.0.0));
        Ok(Constant::Literal(match tag {
            tag::BOOLEAN => Literal::Boolean(value != 0),
            tag::BYTE => Literal::Byte(value as i8),
            tag::SHORT => Literal::Short(value as i16),
            tag::CHAR => Literal::Char(value as u16),
            tag::INT => Literal::Int(value as i32),
            tag::LONG => Literal::Long(value),
            tag::FLOAT => Literal::Float(value as u32),
            tag::DOUBLE => Literal::Double(value as u64),
            tag::STRING => Literal::String(String::from_utf8_lossy(self.text(fields.field()?)?).into()),
            tag::UNIT => return Ok(Constant::Unit),
            tag::NULL => return Ok(Constant::Null),
            tag::CLASS_OF => return Ok(Constant::Class(fields.field()?)),
            tag::ENUM => return Ok(Constant::Enum(fields.field()?)),
            _ => return Err(Error::Malformed),
        }))
    }

    /// The type of one of the annotations of an annotated type.
    pub fn annotation(&self, entry: Ref) -> Result<Ref> {
        let (tag::ANNOTATION, mut fields) = self.entry(entry)? else { return Err(Error::Malformed) };
        fields.field()
    }

    pub fn annotations_of(&self, symbol: Ref) -> impl Iterator<Item = Ref> {
        paired_with(&self.annotations, symbol)
    }

    pub fn members(&self, owner: Ref) -> impl Iterator<Item = Ref> {
        paired_with(&self.members, owner)
    }

    pub fn type_member(&self, owner: Ref, name: Ref) -> Option<Ref> {
        self.type_members.get(&(owner, name)).copied()
    }
}

/// The tag and the bytes of each entry.
fn split(mut bytes: Cursor<'_>) -> Result<Vec<(u8, &[u8])>> {
    let (major, minor) = (bytes.natural()?, bytes.natural()?);
    if major != 5 || minor > 2 {
        return Err(Error::Version { major, minor });
    }
    let count = bytes.natural()?;
    let mut entries = Vec::with_capacity(count.min(bytes.0.len() as u64 / 2) as usize);
    for _ in 0..count {
        let (tag, length) = (bytes.take(1)?[0], bytes.natural()?);
        entries.push((tag, bytes.take(length)?));
    }
    Ok(entries)
}

fn paired_with(sorted: &[(Ref, Ref)], key: Ref) -> impl Iterator<Item = Ref> {
    let from_key = &sorted[sorted.partition_point(|&(first, _)| first < key)..];
    from_key.iter().take_while(move |&&(first, _)| first == key).map(|&(_, second)| second)
}

impl Ref {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Refs<'_> {
    pub fn is_empty(&self) -> bool {
        self.0.0.is_empty()
    }

    fn field(&mut self) -> Result<Ref> {
        self.next().ok_or(Error::Malformed)
    }
}

impl Iterator for Refs<'_> {
    type Item = Ref;

    /// An unreadable number refers to no entry, so the error comes when it is followed.
    fn next(&mut self) -> Option<Ref> {
        (!self.is_empty()).then(|| Ref(self.0.natural().ok().and_then(|it| it.try_into().ok()).unwrap_or(u32::MAX)))
    }
}

impl Symbol {
    pub fn has(&self, any_of: Bits) -> bool {
        self.flags.intersects(any_of)
    }

    /// Its type, where only a symbol of this pickle makes sense.
    pub fn own_info(&self) -> Result<Ref> {
        self.info.ok_or(Error::Malformed)
    }
}
