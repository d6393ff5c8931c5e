//! Recovers the options of sbt's last compile, which only its incremental compiler writes down.

use std::io::Read;
use std::path::{Path, PathBuf};

use crate::workspace::disk;

/// Where a compile has left its records.
#[derive(Clone, Debug)]
pub struct Compilation {
    pub log: PathBuf,
    /// The folder of `inc_compile.zip`
    pub analyses: PathBuf,
}

/// The numbers of the fields that lead to the options: the set-up, its options, and those of scalac.
const SETUP: u64 = 3;
const OPTIONS: u64 = 3;
const SCALAC_OPTIONS: u64 = 2;

impl Compilation {
    /// The log tells of a compile that failed, too. One that had nothing to do empties it, and then the analysis tells.
    pub fn options(&self) -> Option<Vec<String>> {
        let analysed = || in_analysis(disk::files_ending(&self.analyses, &[".zip"]).last()?);
        disk::text(&self.log).and_then(|log| in_log(&log)).or_else(analysed)
    }
}

fn in_log(log: &str) -> Option<Vec<String>> {
    let (_, rest) = log.rsplit_once("The Scala compiler is invoked with:")?;
    let arguments = rest.lines().skip(1).map_while(|line| line.split_once('\t'));
    let arguments: Vec<_> = arguments.map(|(_, text)| console::strip_ansi_codes(text).into_owned()).collect();
    let own = arguments.iter().position(|argument| argument == "-bootclasspath" || argument == "-classpath")?;
    Some(arguments[..own].to_vec())
}

fn in_analysis(archive: &Path) -> Option<Vec<String>> {
    let mut archive = zip::ZipArchive::new(disk::open(archive)?).ok()?;
    let mut bytes = Vec::new();
    archive.by_name("inc_compile.bin").ok()?.take(disk::SIZE_LIMIT).read_to_end(&mut bytes).ok()?;
    let options = fields(fields(&bytes, SETUP)?.pop()?, OPTIONS)?.pop()?;
    Some(fields(options, SCALAC_OPTIONS)?.into_iter().map(|option| String::from_utf8_lossy(option).into()).collect())
}

/// The strings or messages that a message of Protocol Buffers has under one number, if it is well formed.
fn fields(mut message: &[u8], number: u64) -> Option<Vec<&[u8]>> {
    let mut found = Vec::new();
    while !message.is_empty() {
        let key = varint(&mut message)?;
        let length = match key & 7 {
            0 => varint(&mut message).map(|_| 0)?,
            1 => 8,
            2 => usize::try_from(varint(&mut message)?).ok()?,
            5 => 4,
            _ => return None,
        };
        let value = message.split_off(..length)?;
        found.extend((key == (number << 3 | 2)).then_some(value));
    }
    Some(found)
}

fn varint(bytes: &mut &[u8]) -> Option<u64> {
    let length = bytes.iter().take(10).position(|byte| byte & 0x80 == 0)? + 1;
    Some(bytes.split_off(..length)?.iter().rev().fold(0, |value, byte| value << 7 | u64::from(byte & 0x7f)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_damaged_message_yields_nothing() {
        let message = b"\x08\x81\x01\x12\x02-a\x1a\x01x\x12\x02-b";
        assert_eq!(fields(message, 2).unwrap(), [b"-a", b"-b"]);
        assert_eq!(fields(&message[..message.len() - 1], 2), None);
        let mut random = fastrand::Rng::with_seed(15);
        for _ in 0..2_000 {
            let bytes: Vec<_> = (0..random.usize(..24)).map(|_| random.u8(..) & 0x9b).collect();
            assert!(fields(&bytes, 2).unwrap_or_default().concat().len() <= bytes.len());
        }
    }
}
