//! Finds the pickle that Scala 2 keeps in an annotation of a class file (JVMS 4.7.16). Does not decode it.

use noak::reader::Class;
use noak::reader::cpool::{ConstantPool, Index, Utf8};

/// How deep the values of an annotation may nest. `noak` would follow them with no limit, so they are walked here.
const NESTING_LIMIT: u32 = 64;

/// The modified UTF-8 of a class's `ScalaSignature`, or of the parts of its `ScalaLongSignature`, one after another.
pub fn scala_signature(class: &Class) -> Option<Vec<u8>> {
    let pool = class.pool();
    let mut attributes = class.attributes().into_iter().flatten();
    let visible =
        attributes.find(|it| pool.get(it.name()).is_ok_and(|name| name.content == "RuntimeVisibleAnnotations"))?;
    let mut annotations = Annotations { pool, rest: visible.content() };
    for _ in 0..annotations.number()? {
        if let b"Lscala/reflect/ScalaSignature;" | b"Lscala/reflect/ScalaLongSignature;" = annotations.text()? {
            let mut parts = Vec::new();
            annotations.elements(0, &mut parts)?;
            // No compiler repeats a part, and repeating one could make a small file fill the memory.
            let length: usize = parts.iter().map(|part| part.len()).sum();
            return (length <= class.buffer_size()).then(|| parts.concat());
        }
        annotations.elements(0, &mut Vec::new())?;
    }
    None
}

struct Annotations<'a> {
    pool: &'a ConstantPool<'a>,
    rest: &'a [u8],
}

impl<'a> Annotations<'a> {
    /// Passes the elements of one annotation, and gathers the strings among their values.
    fn elements(&mut self, depth: u32, strings: &mut Vec<&'a [u8]>) -> Option<()> {
        (0..self.number()?).try_for_each(|_| self.number().and_then(|_name| self.value(depth, strings)))
    }

    fn value(&mut self, depth: u32, strings: &mut Vec<&'a [u8]>) -> Option<()> {
        match self.rest.split_off_first().filter(|_| depth < NESTING_LIMIT)? {
            b's' => self.text().map(|text| strings.push(text)),
            b'[' => (0..self.number()?).try_for_each(|_| self.value(depth + 1, strings)),
            b'@' => self.number().and_then(|_class| self.elements(depth + 1, strings)),
            b'e' => self.number().and(self.number()).map(drop),
            _ => self.number().map(drop),
        }
    }

    fn text(&mut self) -> Option<&'a [u8]> {
        let index = Index::<Utf8>::new(self.number()?).ok()?;
        Some(self.pool.get(index).ok()?.content.as_bytes())
    }

    fn number(&mut self) -> Option<u16> {
        let (bytes, rest) = self.rest.split_first_chunk()?;
        self.rest = rest;
        Some(u16::from_be_bytes(*bytes))
    }
}
