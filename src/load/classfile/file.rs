//! Takes from one class file what its declarations need (JVMS chapter 4). Code is passed over by its length.

use std::borrow::Cow;

use noak::AccessFlags;
use noak::error::{DecodeError, DecodeErrorKind};
use noak::reader::cpool::{self, ConstantPool, Index, Item, Utf8};
use noak::reader::{Attribute, AttributeContent, Class, DecodeMany};
use rustc_hash::FxHashMap;

use super::limits::Budget;
use super::{Error, Result, pickled};
use crate::symbols::Literal;

/// That of Java 25. Later files are read too, as long as they use nothing new.
pub const NEWEST_MAJOR: u16 = 69;

/// Borrowed, unless modified UTF-8 spells it otherwise than UTF-8 does.
type Text<'a> = Cow<'a, str>;

/// Classes go by their binary names. A file that is not Java's has no parents and no members here.
#[derive(Default)]
pub struct ClassFile<'a> {
    pub name: Text<'a>,
    pub compiler: Compiler,
    pub source_file: Option<Text<'a>>,
    pub is_sealed: bool,
    pub signature: Option<Text<'a>>,
    pub parents: Vec<Text<'a>>,
    /// Those that are neither private nor synthetic
    pub fields: Vec<Member<'a>>,
    pub methods: Vec<Member<'a>>,
    /// Every member class that the file mentions, whichever class it belongs to
    pub nesting: FxHashMap<Text<'a>, Nested<'a>>,
    flags: u16,
    is_local: bool,
}

#[derive(Default, PartialEq)]
pub enum Compiler {
    /// Or that of any language that is not Scala
    #[default]
    Java,
    /// With the pickle
    Scala2(Vec<u8>),
    Scala3,
    /// Either Scala's, for a class that is declared in another file
    ScalaBackend,
}

pub struct Member<'a> {
    pub name: Text<'a>,
    pub flags: AccessFlags,
    pub descriptor: Text<'a>,
    pub signature: Option<Text<'a>>,
    pub constant: Option<Literal>,
    /// Empty, unless the compiler was asked to keep them
    pub param_names: Vec<Option<Text<'a>>>,
}

pub struct Nested<'a> {
    pub outer: Text<'a>,
    pub simple_name: Text<'a>,
    /// As in the source. Those of the class's own file have no `private`, `protected` or `static`.
    pub flags: AccessFlags,
}

type Attributes<'a> = DecodeMany<'a, Attribute<'a>, u16>;

struct Parser<'a, 'p> {
    pool: &'p ConstantPool<'a>,
    budget: &'p Budget,
}

impl<'a> ClassFile<'a> {
    pub fn parse(bytes: &'a [u8], budget: &Budget) -> Result<Self> {
        budget.spend(bytes.len())?;
        let class = Class::new(bytes).map_err(|error| match (Error::from(error), bytes) {
            (Error::Corrupt(_), &[_, _, _, _, _, _, high, low, ..])
                if u16::from_be_bytes([high, low]) > NEWEST_MAJOR =>
            {
                Error::TooNew { major: u16::from_be_bytes([high, low]) }
            }
            (error, _) => error,
        })?;
        Parser { pool: class.pool(), budget }.class(&class)
    }

    pub fn flags(&self) -> AccessFlags {
        AccessFlags::from_bits_retain(self.flags)
    }

    pub fn is_top_level(&self) -> bool {
        let is_made_up = self.flags().intersects(AccessFlags::SYNTHETIC | AccessFlags::MODULE);
        !is_made_up && !self.is_local && !self.nesting.contains_key(&self.name)
    }

    /// Its own member classes, in the order of their names.
    pub fn member_classes(&self) -> Vec<(&str, &Nested<'a>)> {
        let is_own = |nested: &Nested| nested.outer == self.name && !nested.flags.contains(AccessFlags::SYNTHETIC);
        let mut members: Vec<_> = self.nesting.iter().filter(|it| is_own(it.1)).map(|it| (&**it.0, it.1)).collect();
        members.sort_unstable_by_key(|&(name, _)| name);
        members
    }
}

impl<'a> Parser<'a, '_> {
    fn class(&self, class: &Class<'a>) -> Result<ClassFile<'a>> {
        let (name, flags) = (self.class_name(class.this_class())?, class.access_flags().bits());
        let mut file = ClassFile { name, flags, compiler: self.compiler(class)?, ..ClassFile::default() };
        for attribute in class.attributes() {
            self.class_attribute(&attribute?, &mut file)?;
        }
        if file.compiler != Compiler::Java {
            return Ok(file);
        }
        for parent in class.super_class().map(Ok).into_iter().chain(class.interfaces()) {
            file.parents.push(self.class_name(parent?)?);
        }
        for field in class.fields() {
            let it = field?;
            file.fields.extend(self.member(it.access_flags(), it.name(), it.descriptor(), it.attributes())?);
        }
        for method in class.methods() {
            let it = method?;
            file.methods.extend(self.member(it.access_flags(), it.name(), it.descriptor(), it.attributes())?);
        }
        Ok(file)
    }

    /// A top-level Scala class may have `Scala` beside the attribute that says where its declarations are.
    fn compiler(&self, class: &Class<'a>) -> Result<Compiler> {
        let mut compiler = Compiler::Java;
        for attribute in class.attributes() {
            match self.name_of(&attribute?)? {
                b"ScalaSig" => {
                    let pickle = pickled::scala_signature(class);
                    return pickle.map(Compiler::Scala2).ok_or(Error::NoPickle);
                }
                b"TASTY" => compiler = Compiler::Scala3,
                b"Scala" if compiler == Compiler::Java => compiler = Compiler::ScalaBackend,
                _ => {}
            }
        }
        Ok(compiler)
    }

    fn class_attribute(&self, attribute: &Attribute<'a>, file: &mut ClassFile<'a>) -> Result<()> {
        match self.content(attribute)? {
            Some(AttributeContent::SourceFile(it)) => file.source_file = Some(self.text(it.source_file())?),
            Some(AttributeContent::Signature(it)) => file.signature = Some(self.text(it.signature())?),
            Some(AttributeContent::PermittedSubclasses(_)) => file.is_sealed = true,
            Some(AttributeContent::Synthetic(_)) => file.flags |= AccessFlags::SYNTHETIC.bits(),
            Some(AttributeContent::InnerClasses(all)) => {
                for class in all.classes() {
                    let class = class?;
                    let name = self.class_name(class.inner_class())?;
                    if let Some((outer, simple_name)) = class.outer_class().zip(class.inner_name()) {
                        let (outer, simple_name) = (self.class_name(outer)?, self.text(simple_name)?);
                        file.nesting.insert(name, Nested { outer, simple_name, flags: class.inner_access_flags() });
                    } else {
                        file.is_local |= name == file.name;
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn member(
        &self,
        flags: AccessFlags,
        name: Index<Utf8<'a>>,
        descriptor: Index<Utf8<'a>>,
        attributes: Attributes<'a>,
    ) -> Result<Option<Member<'a>>> {
        if flags.intersects(AccessFlags::PRIVATE | AccessFlags::SYNTHETIC) {
            return Ok(None);
        }
        let (name, descriptor) = (self.text(name)?, self.text(descriptor)?);
        let mut member = Member { name, flags, descriptor, signature: None, constant: None, param_names: vec![] };
        for attribute in attributes {
            match self.content(&attribute?)? {
                Some(AttributeContent::Synthetic(_)) => return Ok(None),
                Some(AttributeContent::Signature(it)) => member.signature = Some(self.text(it.signature())?),
                Some(AttributeContent::ConstantValue(it)) => {
                    member.constant = self.constant(it.value(), &member.descriptor)?;
                }
                Some(AttributeContent::MethodParameters(all)) => {
                    let names = all.parameters().into_iter().map(|it| it?.name().map(|it| self.text(it)).transpose());
                    member.param_names = names.collect::<Result<_>>()?;
                }
                _ => {}
            }
        }
        Ok(Some(member))
    }

    /// The pool keeps all that is narrower than an `int` as one.
    fn constant(&self, index: Index<Item<'a>>, descriptor: &str) -> Result<Option<Literal>> {
        Ok(Some(match (self.pool.get(index)?, descriptor) {
            (Item::Integer(it), "Z") => Literal::Boolean(it.value != 0),
            (Item::Integer(it), "B") => Literal::Byte(it.value as i8),
            (Item::Integer(it), "S") => Literal::Short(it.value as i16),
            (Item::Integer(it), "C") => Literal::Char(it.value as u16),
            (Item::Integer(it), "I") => Literal::Int(it.value),
            (Item::Long(it), "J") => Literal::Long(it.value),
            (Item::Float(it), "F") => Literal::Float(it.value.to_bits()),
            (Item::Double(it), "D") => Literal::Double(it.value.to_bits()),
            (Item::String(it), "Ljava/lang/String;") => Literal::String(self.text(it.string)?.into()),
            _ => return Ok(None),
        }))
    }

    /// `None` for an attribute that says nothing of a declaration, so that a fault in one does no harm.
    fn content(&self, attribute: &Attribute<'a>) -> Result<Option<AttributeContent<'a>>> {
        match self.name_of(attribute)? {
            b"ConstantValue"
            | b"InnerClasses"
            | b"MethodParameters"
            | b"PermittedSubclasses"
            | b"Signature"
            | b"SourceFile"
            | b"Synthetic" => Ok(Some(attribute.read_content(self.pool)?)),
            _ => Ok(None),
        }
    }

    fn name_of(&self, attribute: &Attribute<'a>) -> Result<&'a [u8]> {
        Ok(self.pool.get(attribute.name())?.content.as_bytes())
    }

    fn class_name(&self, index: Index<cpool::Class<'a>>) -> Result<Text<'a>> {
        self.text(self.pool.get(index)?.name)
    }

    fn text(&self, index: Index<Utf8<'a>>) -> Result<Text<'a>> {
        let text = self.pool.get(index)?.content;
        self.budget.spend(text.len())?;
        Ok(text.to_str().map_or_else(|| text.chars_lossy().collect(), Cow::Borrowed))
    }
}

/// The release of Java that writes a major version.
pub fn release(major: u16) -> u16 {
    major.saturating_sub(44)
}

impl From<DecodeError> for Error {
    fn from(error: DecodeError) -> Self {
        match error.kind() {
            DecodeErrorKind::InvalidPrefix => Self::NotAClass,
            DecodeErrorKind::UnexpectedEoi => Self::Truncated,
            DecodeErrorKind::InvalidMutf8 => Self::Corrupt("a name is not in modified UTF-8"),
            _ => Self::Corrupt("a constant is missing, or of the wrong kind"),
        }
    }
}
