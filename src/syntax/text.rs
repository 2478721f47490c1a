//! From the bytes of a file to text, and from a place in the text to an error.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{Error, ErrorKind, Result};
use crate::runtime::budget;

/// The longest text that a reader takes.
pub const MAX_INPUT_BYTES: usize = 256 << 20;

pub fn require_short(bytes: usize) -> Result<()> {
    if bytes > MAX_INPUT_BYTES {
        return Err(Error::invalid("the input is longer than the limit of 256 MB"));
    }
    Ok(())
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
/// Line ends become `\n`.
pub fn decode(bytes: &[u8]) -> Result<String> {
    require_short(bytes.len())?;
    budget::reserve(4.0 * bytes.len() as f64);
    // Text is mostly ASCII, so UTF-16 shows as zero bytes at every other place.
    let zeros =
        |parity: usize| bytes.iter().take(4096).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let many = bytes.len().min(4096) / 4;
    let unmarked = [(UTF_16LE, 1), (UTF_16BE, 0)].into_iter().find(|&(_, parity)| zeros(parity) > many);
    let text = match Encoding::for_bom(bytes).or(unmarked.map(|(encoding, _)| (encoding, 0))) {
        Some((encoding, mark)) => {
            encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]).ok_or_else(|| {
                Error::new(
                    ErrorKind::Syntax,
                    format!("the input starts as {} but is not valid in it", encoding.name()),
                )
            })?
        }
        None => std::str::from_utf8(bytes)
            .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Into::into),
    };
    if let Some(offset) = text.find('\0') {
        return Err(error_at(
            "",
            &text,
            offset,
            "a NUL character: this is not text in UTF-8, UTF-16 or Windows-1252",
        ));
    }
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() })
}

/// A syntax error of the form `source:line:column: cause`; an empty `source` is left out.
pub fn error_at(source: &str, text: &str, offset: usize, cause: impl std::fmt::Display) -> Error {
    let end = (0..=offset.min(text.len())).rev().find(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let before = &text[..end];
    let line = before.matches('\n').count() + 1;
    let column = before.rsplit('\n').next().unwrap_or("").chars().count() + 1;
    let colon = if source.is_empty() { "" } else { ":" };
    Error::new(ErrorKind::Syntax, format!("{source}{colon}{line}:{column}: {cause}"))
}
