//! The text of one command after another, from an input that may wait for our replies.

use std::io::BufRead;

use crate::error::Result;
use crate::syntax::text::require_short;

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Space,
    /// A word outside all lists, which is no command.
    Word,
    /// A comment, a string or a quoted symbol, which this byte ends.
    Until(u8),
}

/// The bytes up to the end of the next command, or of the input. It reads no byte beyond them.
pub fn next_command(input: &mut impl BufRead) -> Result<Vec<u8>> {
    let (mut bytes, mut depth, mut within) = (Vec::new(), 0_usize, Within::Space);
    loop {
        let available = match input.fill_buf() {
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => continue,
            other => other?,
        };
        let end = available.iter().enumerate().find_map(|(place, &byte)| {
            match (within, byte) {
                (Within::Until(end), _) if byte == end || (end, byte) == (b'\n', b'\r') => {
                    within = Within::Space
                }
                (Within::Until(_), _) => {}
                (Within::Word, b'(' | b')' | b';' | b'\n' | b'\r') => return Some(place),
                (Within::Word, _) => {}
                (_, b';') => within = Within::Until(b'\n'),
                (_, b'(') => depth += 1,
                (_, b')') if depth <= 1 => return Some(place + 1),
                (_, b')') => depth -= 1,
                _ if depth == 0 && !byte.is_ascii_whitespace() => within = Within::Word,
                (_, b'"' | b'|') => within = Within::Until(byte),
                _ => {}
            }
            None
        });
        let (taken, ended) = (end.unwrap_or(available.len()), end.is_some() || available.is_empty());
        bytes.extend_from_slice(&available[..taken]);
        input.consume(taken);
        require_short(bytes.len())?;
        if ended {
            return Ok(bytes);
        }
    }
}
