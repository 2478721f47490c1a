//! What the colours of a picture mean.

use std::fmt::Write;

use super::scene::{Scene, Truth};

/// The height of a row of the legend, in pixels.
const ROW: f64 = 20.0;
/// The fill and the line of a component. Further components take them again.
const PALETTE: [[&str; 2]; 8] = [
    ["#ffcf9e", "#e8590c"],
    ["#a8d8f8", "#1971c2"],
    ["#b2e8b8", "#2b8a3e"],
    ["#e5c2f5", "#9c36b5"],
    ["#ffee99", "#b08900"],
    ["#ffc2cf", "#c2255c"],
    ["#a6ebe6", "#0c8599"],
    ["#d9c8b4", "#7c5a33"],
];

/// The class of the cells of a component.
pub(super) fn class(component: usize) -> String {
    format!(" k{}", component % PALETTE.len())
}

/// The rules for the classes of so many components.
pub(super) fn style(components: usize) -> String {
    let rule = |([fill, line], k): (&[&str; 2], usize)| {
        format!(
            ".a.t.k{k} path{{fill:{fill}}}.w.t.k{k} path{{stroke:{fill}}}.c.t.k{k} path{{stroke:{line}}}\
             .t.k{k} circle,.p.t.k{k} circle{{fill:{line};stroke:none}}"
        )
    };
    PALETTE.iter().zip(0..components).map(rule).collect()
}

/// The legend, in rows of at most `width` from `top` down, and its height.
pub(super) fn draw(scene: &Scene, width: f64, top: f64) -> (String, f64) {
    let patch = |fill: &str, line: &str| {
        format!(r#"<rect y="-10" width="16" height="11" fill="{fill}" stroke="{line}"/>"#)
    };
    let stroke = |colour: &str, size: f64| {
        format!(r#"<line y1="-4" x2="16" y2="-4" stroke="{colour}" stroke-width="{size}"/>"#)
    };
    let has = |truth| scene.pieces().any(|piece| piece.truth == truth);
    let mut entries = Vec::new();
    for (k, [fill, line]) in PALETTE.iter().enumerate().take(scene.components) {
        let again = if k + PALETTE.len() < scene.components {
            format!(", {}, ...", k + 1 + PALETTE.len())
        } else {
            String::new()
        };
        entries.push((patch(fill, line), format!("component {}{again}", k + 1)));
    }
    if scene.components == 0 && has(Truth::True) {
        entries.push((patch("#ffcf9e", "#e8590c"), "true".into()));
    }
    entries
        .extend(has(Truth::Somewhere).then(|| (patch("#ffecd6", "#f7a35c"), "true somewhere above".into())));
    entries.extend(has(Truth::False).then(|| (patch("#fff", "#24507f"), "false".into())));
    entries.extend((!scene.path.is_empty()).then(|| (stroke("#111", 2.0), "path".into())));
    if scene.names.len() == 2 {
        entries.extend([
            (stroke("#24507f", 1.3), "curve".into()),
            (stroke("#b4bcc6", 1.0), "edge of a stack".into()),
        ]);
    }
    entries.push((
        r##"<ellipse cx="10" cy="-4" rx="1.5" ry="1.5" fill="#76808c"/>"##.into(),
        "sample point".into(),
    ));
    let (mut out, mut x, mut y) = (String::new(), 0.0, top + ROW / 2.0);
    for (symbol, label) in entries {
        let length = 36.0 + 6.6 * label.len() as f64;
        if x > 0.0 && x + length > width {
            (x, y) = (0.0, y + ROW);
        }
        _ = writeln!(out, r#"<g transform="translate({x:.0} {y})">{symbol}<text x="21">{label}</text></g>"#);
        x += length;
    }
    (out, y + ROW / 2.0 - top)
}
