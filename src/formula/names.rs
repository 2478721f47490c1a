//! How the names of variables are written and read.

use super::Name;
use crate::error::{Error, ErrorKind, Result};

const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// The ordinary digit for one of ten special ones.
pub fn digit_in(digits: &str, c: char) -> Option<char> {
    if c.is_ascii() {
        None
    } else {
        digits.chars().position(|digit| digit == c).map(|value| char::from(b'0' + value as u8))
    }
}

/// Whether `word[2]` is a call in Mathematica's syntax, and so not an indexed name.
fn is_mathematica_head(word: &str) -> bool {
    const HEADS: &str = "Abs RealAbs Sign RealSign Sqrt CubeRoot Surd Power Rational Min Max Exp Log Log2 Log10 \
        Sin Cos Tan Cot Sec Csc Sinh Cosh Tanh ArcSin ArcCos ArcTan Floor Ceiling Round Mod";
    HEADS.split(' ').any(|head| head == word)
}

/// A name as the `.cad` reader and Maple read it: in backquotes unless it is plain.
pub fn infix_name(name: &str) -> std::borrow::Cow<'_, str> {
    const WORDS: [&str; 11] =
        ["and", "or", "not", "implies", "xor", "iff", "true", "false", "exists", "forall", "order"];
    const MAPLE_WORDS: [&str; 44] = [
        "Pi",
        "assuming",
        "break",
        "by",
        "catch",
        "description",
        "do",
        "done",
        "elif",
        "else",
        "end",
        "error",
        "export",
        "fi",
        "finally",
        "for",
        "from",
        "global",
        "if",
        "in",
        "intersect",
        "local",
        "minus",
        "mod",
        "module",
        "next",
        "od",
        "option",
        "options",
        "proc",
        "quit",
        "read",
        "return",
        "save",
        "stop",
        "subset",
        "then",
        "to",
        "try",
        "union",
        "until",
        "use",
        "uses",
        "while",
    ];
    let (stem, indices) = name.split_at(name.find('[').unwrap_or(name.len()));
    let numbers = |list: &str| {
        list.split(',').all(|index| !index.is_empty() && index.bytes().all(|b| b.is_ascii_digit()))
    };
    let plain = stem.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && stem.chars().all(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_')
        && !WORDS.iter().any(|word| word.eq_ignore_ascii_case(stem))
        && !MAPLE_WORDS.contains(&stem)
        && (indices.is_empty() || !is_mathematica_head(stem))
        && (indices.is_empty()
            || indices.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).is_some_and(numbers));
    if plain {
        name.into()
    } else {
        format!(
            "`{}`",
            name.replace('\\', "\\\\").replace('`', "``").replace('\n', "\\n").replace('\r', "\\r")
        )
        .into()
    }
}

/// The letters, digits and underscores that `text` starts with, unless it starts with a digit.
pub fn leading_word(text: &str) -> &str {
    let letter = |c: char| (c.is_alphabetic() && c != 'ˆ') || c == '_';
    let part = |c: char| letter(c) || c.is_ascii_digit() || digit_in(SUBSCRIPTS, c).is_some();
    if text.starts_with(letter) { &text[..text.find(|c| !part(c)).unwrap_or(text.len())] } else { "" }
}

/// The name that `text` starts with, and its length there; or else what is wrong.
pub fn leading_name(text: &str) -> std::result::Result<(Name, usize), &'static str> {
    let word = leading_word(text);
    if word.is_empty() {
        return if text.starts_with('`') { quoted_name(text) } else { Err("expected a variable") };
    }
    let mut name: String = word.chars().map(|c| digit_in(SUBSCRIPTS, c).unwrap_or(c)).collect();
    let mut rest = &text[word.len()..];
    // Maple's indexed names, and its mark on a name with assumptions.
    if let Some(after) = rest.strip_prefix('[').filter(|_| !is_mathematica_head(word)) {
        let beyond = after.trim_start_matches(|c: char| c.is_ascii_digit() || c == ',' || c == ' ');
        let indices = &after[..after.len() - beyond.len()];
        if beyond.starts_with(']') && indices.split(',').all(|index| index.trim().parse::<u64>().is_ok()) {
            name = format!("{name}[{}]", indices.replace(' ', ""));
            rest = &beyond[1..];
        }
    }
    if rest.starts_with('~') && !rest.starts_with("~=") {
        name.push('~');
        rest = &rest[1..];
    }
    Ok((name.into(), text.len() - rest.len()))
}

/// A name in backquotes, in which a backquote or a backslash is doubled, and a line end escaped.
fn quoted_name(text: &str) -> std::result::Result<(Name, usize), &'static str> {
    let (mut name, mut characters) = (String::new(), text.char_indices().skip(1).peekable());
    while let Some((place, c)) = characters.next() {
        let doubled = matches!(c, '`' | '\\') && characters.next_if(|&(_, next)| next == c).is_some();
        if c == '`' && !doubled {
            return if name.is_empty() {
                Err("a name cannot be empty")
            } else {
                Ok((name.into(), place + 1))
            };
        }
        let escaped =
            if c == '\\' && !doubled { characters.next_if(|&(_, next)| "nr".contains(next)) } else { None };
        match escaped {
            Some((_, letter)) => name.push(if letter == 'n' { '\n' } else { '\r' }),
            None if c == '\n' || c == '\r' => break,
            None => name.push(c),
        }
    }
    Err("this backquote is not closed on its line")
}

/// Reads `x < y < z` or `z > y > x` as the variables from the base up.
pub fn read_order(text: &str) -> Result<Vec<Name>> {
    let fault = |rest: &str, cause: &str| {
        let column = text[..text.len() - rest.len()].chars().count() + 1;
        Error::new(ErrorKind::Syntax, format!("order:1:{column}: {cause}"))
    };
    let (mut names, mut rising, mut rest) = (Vec::new(), None, text.trim_start());
    loop {
        let (name, length) = leading_name(rest).map_err(|cause| fault(rest, cause))?;
        names.push(name);
        rest = rest[length..].trim_start();
        let Some(after) = rest.strip_prefix(['<', '≺', '>', '≻']) else { break };
        let less = rest.starts_with(['<', '≺']);
        if *rising.get_or_insert(less) != less {
            return Err(fault(rest, "an order cannot mix `<` and `>`"));
        }
        rest = after.trim_start();
    }
    if !matches!(rest.trim_end(), "" | ";" | ":") {
        return Err(fault(rest, "expected `<` or `>` between the variables, to show which is the base"));
    }
    if rising == Some(false) {
        names.reverse();
    }
    Ok(names)
}
