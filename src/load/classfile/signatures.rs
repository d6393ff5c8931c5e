//! Parses generic signatures (JVMS 4.7.9.1), and descriptors, which are signatures with nothing generic in them.

use super::limits::deeper;
use super::{Error, Result};

pub enum JavaType<'a> {
    /// With the full name of Scala's class for it. `void` is one too.
    Primitive(&'static str),
    Variable(&'a str),
    Array(Box<JavaType<'a>>),
    /// A binary name, and then the simple names of inner classes: `a/Outer<A>.Inner<B>`
    Class(Segment<'a>, Vec<Segment<'a>>),
    /// Only as an argument
    Wildcard {
        lower: Option<Box<JavaType<'a>>>,
        upper: Option<Box<JavaType<'a>>>,
    },
}

pub struct Segment<'a> {
    pub name: &'a str,
    pub args: Vec<JavaType<'a>>,
}

pub struct TypeParam<'a> {
    pub name: &'a str,
    pub bounds: Vec<JavaType<'a>>,
}

pub struct ClassSignature<'a> {
    pub type_params: Vec<TypeParam<'a>>,
    pub parents: Vec<JavaType<'a>>,
}

pub struct MethodSignature<'a> {
    pub type_params: Vec<TypeParam<'a>>,
    pub params: Vec<JavaType<'a>>,
    pub result: JavaType<'a>,
}

const MALFORMED: Error = Error::Corrupt("a signature is malformed");

pub fn class(text: &str) -> Result<ClassSignature<'_>> {
    let mut parser = Parser { rest: text };
    let (type_params, mut parents) = (parser.type_params()?, Vec::new());
    while !parser.rest.is_empty() {
        parents.push(parser.ty(0)?);
    }
    Ok(ClassSignature { type_params, parents })
}

pub fn method(text: &str) -> Result<MethodSignature<'_>> {
    let mut parser = Parser { rest: text };
    let type_params = parser.type_params()?;
    parser.expect('(')?;
    let (params, result) = (parser.until(')', |parser| parser.ty(0))?, parser.ty(0)?);
    // What a method throws is no part of its type in Scala.
    let is_whole = parser.rest.is_empty() || parser.eat('^');
    is_whole.then_some(MethodSignature { type_params, params, result }).ok_or(MALFORMED)
}

pub fn field(text: &str) -> Result<JavaType<'_>> {
    let mut parser = Parser { rest: text };
    let ty = parser.ty(0)?;
    parser.rest.is_empty().then_some(ty).ok_or(MALFORMED)
}

impl<'a> JavaType<'a> {
    pub fn named(binary_name: &'a str) -> Self {
        Self::Class(Segment { name: binary_name, args: vec![] }, vec![])
    }

    pub fn is_object(&self) -> bool {
        matches!(self, Self::Class(Segment { name: "java/lang/Object", .. }, inner) if inner.is_empty())
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn type_params(&mut self) -> Result<Vec<TypeParam<'a>>> {
        if self.eat('<') { self.until('>', Self::type_param) } else { Ok(vec![]) }
    }

    fn type_param(&mut self) -> Result<TypeParam<'a>> {
        let (name, mut bounds) = (self.name()?, Vec::new());
        self.expect(':')?;
        // The place of the class is left empty where all the bounds are interfaces.
        if self.rest.starts_with(['L', 'T', '[']) {
            bounds.push(self.ty(0)?);
        }
        while self.eat(':') {
            bounds.push(self.ty(0)?);
        }
        Ok(TypeParam { name, bounds })
    }

    fn ty(&mut self, depth: usize) -> Result<JavaType<'a>> {
        let (tag, rest) = self.rest.split_at_checked(1).ok_or(MALFORMED)?;
        self.rest = rest;
        Ok(match tag {
            "B" => JavaType::Primitive("scala.Byte"),
            "C" => JavaType::Primitive("scala.Char"),
            "D" => JavaType::Primitive("scala.Double"),
            "F" => JavaType::Primitive("scala.Float"),
            "I" => JavaType::Primitive("scala.Int"),
            "J" => JavaType::Primitive("scala.Long"),
            "S" => JavaType::Primitive("scala.Short"),
            "V" => JavaType::Primitive("scala.Unit"),
            "Z" => JavaType::Primitive("scala.Boolean"),
            "[" => JavaType::Array(Box::new(self.ty(deeper(depth)?)?)),
            "T" => {
                let name = self.name()?;
                self.expect(';')?;
                JavaType::Variable(name)
            }
            "L" => {
                let outermost = self.segment(depth)?;
                let inner = self.until(';', |parser| parser.expect('.').and_then(|()| parser.segment(depth)))?;
                JavaType::Class(outermost, inner)
            }
            _ => return Err(MALFORMED),
        })
    }

    fn segment(&mut self, depth: usize) -> Result<Segment<'a>> {
        let name = self.name()?;
        let args = if self.eat('<') { self.until('>', |parser| parser.argument(deeper(depth)?))? } else { vec![] };
        Ok(Segment { name, args })
    }

    fn argument(&mut self, depth: usize) -> Result<JavaType<'a>> {
        if self.eat('*') {
            Ok(JavaType::Wildcard { lower: None, upper: None })
        } else if self.eat('+') {
            Ok(JavaType::Wildcard { lower: None, upper: Some(Box::new(self.ty(depth)?)) })
        } else if self.eat('-') {
            Ok(JavaType::Wildcard { lower: Some(Box::new(self.ty(depth)?)), upper: None })
        } else {
            self.ty(depth)
        }
    }

    fn name(&mut self) -> Result<&'a str> {
        let end = self.rest.bytes().position(|byte| matches!(byte, b'.' | b';' | b'[' | b'<' | b'>' | b':'));
        let (name, rest) = self.rest.split_at(end.filter(|&end| end > 0).ok_or(MALFORMED)?);
        self.rest = rest;
        Ok(name)
    }

    fn until<T>(&mut self, end: char, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        std::iter::from_fn(|| (!self.eat(end)).then(|| item(self))).collect()
    }

    fn expect(&mut self, sign: char) -> Result<()> {
        self.eat(sign).then_some(()).ok_or(MALFORMED)
    }

    fn eat(&mut self, sign: char) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }
}
