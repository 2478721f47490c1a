//! The SVG text of a scene.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::curves::{Pixel, Strip, Turns};
use super::legend;
use super::scene::{Column, Extent, Piece, Root, Scene, Truth};
use super::window::{Axis, OVERHANG, Span, Window};
use crate::algebraic::Point;
use crate::arith::{Integer, Rational};
use crate::runtime::budget;
use crate::runtime::parallel;

/// The space for labels: left, top, right and bottom.
const MARGINS: [f64; 4] = [64.0, 26.0, 24.0, 44.0];

/// `a` is an area, `c` a curve, `w` a wall, `p` a point and `s` a sample; `t` is true, `u` true
/// somewhere above and `f` false.
const STYLE: &str = "\
text{font:12px sans-serif;fill:#333}\
path{fill:none;stroke-linejoin:round}\
.a path{fill:#fff}.a.t path{fill:#ffcf9e}.a.u path{fill:#ffecd6}\
.w path{stroke:#b4bcc6;stroke-width:.7}\
.c path{stroke:#24507f;stroke-width:1.3}\
.w.t path{stroke:#e8590c;stroke-width:1.2}.c.t path{stroke:#e8590c;stroke-width:3}\
.w.u path{stroke:#f7a35c;stroke-width:1.2}.c.u path{stroke:#f7a35c;stroke-width:2.5}\
circle{fill:#76808c}.t circle,.u circle{fill:#a33a00}\
.p circle{fill:#16324f}.p.f circle{fill:#fff;stroke:#16324f}.p.t circle{fill:#e8590c;stroke:#7a2b00}\
.p.u circle{fill:#f7a35c;stroke:#7a2b00}\
.a:hover path{fill:#d5e8fb}.c:hover path,.w:hover path{stroke:#1c7ed6;stroke-width:4}\
.p:hover circle{stroke:#1c7ed6;stroke-width:4}";

/// The cells of each dimension, drawn. The lower ones are put on top.
type Layers = [String; 3];

struct Painter<'a> {
    scene: &'a Scene<'a>,
    window: &'a Window,
    turns: &'a Turns<'a>,
    /// See [`Strip::new`].
    bits: i64,
}

pub(super) fn write<'a>(
    scene: &'a Scene<'a>,
    window: &'a Window,
    turns: &'a Turns<'a>,
    caption: &str,
) -> String {
    // Near an end, a root of degree d moves no slower than the d-th root of the distance.
    let size = |&id: &_| 16 * u64::from(scene.table.degree(id)) + 2 * scene.table[id].bits();
    let bits = 32 + scene.curves().iter().map(size).max().unwrap_or(0).min(2000) as i64;
    let painter = Painter { scene, window, turns, bits };
    let columns = parallel::map(&scene.columns, |column| {
        let layers = painter.column(column);
        budget::charge(2 * layers.iter().map(String::len).sum::<usize>());
        budget::advance(1.0 / scene.columns.len() as f64);
        layers
    });
    let ([left, top, right, bottom], width, height) = (MARGINS, window.x.pixels, window.y.pixels);
    let ((key, rows), colours) =
        (legend::draw(scene, width + right, height + bottom), legend::style(scene.components));
    let (whole_width, whole_height) = (left + width + right, top + height + bottom + rows);
    let frame = format!(r#"width="{width}" height="{height}""#);
    let mut out = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{whole_width}" height="{whole_height}" viewBox="{} {} {whole_width} {whole_height}">
<style>{STYLE}{colours}</style>
<clipPath id="window"><rect {frame}/></clipPath>
<rect x="{0}" y="{1}" width="{whole_width}" height="{whole_height}" fill="#fff"/>
<rect {frame} fill="{}"/>
<g clip-path="url(#window)">
"##,
        -left,
        -top,
        if scene.names.len() == 1 { "#fff" } else { "#eceef1" },
    );
    for dimension in (0..3).rev() {
        out.extend(columns.iter().map(|layers| layers[dimension].as_str()));
    }
    out += &route(&scene.path, window);
    _ = writeln!(out, "</g>\n<rect {frame} fill=\"none\" stroke=\"#333\"/>");
    let mut text = |x: f64, y: f64, anchor: &str, content: &str| {
        _ = writeln!(
            out,
            r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#,
            escaped(content)
        );
    };
    text(width, -9.0, "end", caption);
    text(width / 2.0, height + 37.0, "middle", &scene.names[0]);
    let mut marks = String::new();
    for (x, label) in ticks(&window.x) {
        text(x, height + 18.0, "middle", &label);
        _ = write!(marks, "M{x:.1} {height}v5");
    }
    if let Some(name) = scene.names.get(1) {
        text(0.0, -9.0, "middle", name);
        for (y, label) in ticks(&window.y) {
            text(-8.0, height - y + 4.0, "end", &label);
            _ = write!(marks, "M0 {:.1}h-5", height - y);
        }
    }
    out + &format!("<path d=\"{marks}\" stroke=\"#333\"/>\n{key}</svg>\n")
}

/// A path through `corners`, with a square at each end.
fn route(corners: &[[Rational; 2]], Window { x, y }: &Window) -> String {
    // A corner far outside is not held at the edge, which would bend the sides that lead to it.
    let pixel = |axis: &Axis, value: &Rational| {
        (&(value - &axis.span.low) / &axis.span.length()).to_f64().clamp(-1e4, 1e4) * axis.pixels
    };
    let pixels: Vec<Pixel> =
        corners.iter().map(|corner| [pixel(x, &corner[0]), y.pixels - pixel(y, &corner[1])]).collect();
    let Some((first, last)) = pixels.first().zip(pixels.last()) else { return String::new() };
    let points: Vec<String> = pixels.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
    let ends = [first, last]
        .map(|[x, y]| format!(r#"<rect x="{:.1}" y="{:.1}" width="7" height="7"/>"#, x - 3.5, y - 3.5));
    format!(
        "<polyline points=\"{}\" fill=\"none\" stroke=\"#111\" stroke-width=\"2\"/>{}\n",
        points.join(" "),
        ends.concat()
    )
}

impl Painter<'_> {
    fn column(&self, Column { base, stack }: &Column) -> Layers {
        let (Window { x: across, y: up }, mut layers) = (self.window, Layers::default());
        let below = base.extent.sample(&Point::origin(self.scene.table));
        let (x, on_line) = (across.place(&below), self.scene.names.len() == 1);
        let Extent::Sector { lower, upper, sample } = &base.extent else {
            if on_line {
                self.cell(&mut layers[0], base, 'p', &[], [x, up.pixels / 2.0]);
            }
            for piece in stack.iter().filter(|_| across.shows(x)) {
                self.over_section(&mut layers, piece, &below, x);
            }
            return layers;
        };
        let Some(strip) = Strip::new(self.scene, self.window, [*lower, *upper], sample, self.bits) else {
            return layers;
        };
        let level = |y: f64| [&strip.span.low, &strip.span.high].map(|x| [across.pixel(x), y]).to_vec();
        if on_line {
            self.cell(&mut layers[1], base, 'c', &level(up.pixels / 2.0), [x, up.pixels / 2.0]);
        }
        let mut traced: FxHashMap<Root, Vec<Pixel>> = FxHashMap::default();
        let mut graph =
            |root: Root| traced.entry(root).or_insert_with(|| strip.trace(root, self.turns)).clone();
        for piece in stack {
            let sample = [x, up.place(&piece.extent.sample(&below))];
            match piece.extent {
                Extent::Section(root) => self.cell(&mut layers[1], piece, 'c', &graph(root), sample),
                Extent::Sector { lower, upper, .. } => {
                    let mut outline = lower.map_or_else(|| level(-OVERHANG), &mut graph);
                    outline
                        .extend(upper.map_or_else(|| level(up.pixels + OVERHANG), &mut graph).iter().rev());
                    self.cell(&mut layers[2], piece, 'a', &outline, sample);
                }
            }
        }
        layers
    }

    /// A point, or a piece of the wall, over the section `below` at the pixel `x`.
    fn over_section(&self, layers: &mut Layers, piece: &Piece, below: &Point, x: f64) {
        let up = &self.window.y;
        let sample = [x, up.place(&piece.extent.sample(below))];
        match piece.extent {
            Extent::Section(_) => self.cell(&mut layers[0], piece, 'p', &[], sample),
            Extent::Sector { lower, upper, .. } => {
                let end =
                    |root: Option<Root>, far: f64| [x, root.map_or(far, |root| up.place(&root.over(below)))];
                let wall = [end(lower, -OVERHANG), end(upper, up.pixels + OVERHANG)];
                self.cell(&mut layers[1], piece, if piece.on_input { 'c' } else { 'w' }, &wall, sample);
            }
        }
    }

    /// Draws one cell with its sample, unless none of it is in view.
    fn cell(&self, out: &mut String, piece: &Piece, kind: char, path: &[Pixel], sample: Pixel) {
        let Window { x, y } = self.window;
        let sample_shows = x.shows(sample[0]) && y.shows(sample[1]);
        let path_shows =
            path.iter().any(|point| point[1] >= 0.0) && path.iter().any(|point| point[1] <= y.pixels);
        if !sample_shows && !path_shows {
            return;
        }
        let truth = match piece.truth {
            Truth::Absent => "",
            Truth::False => " f",
            Truth::Somewhere => " u",
            Truth::True => " t",
        };
        let short = |value: f64| (value * 10.0).round() / 10.0 + 0.0;
        let colour = piece.component.map(legend::class).unwrap_or_default();
        _ = write!(out, r#"<g class="{kind}{truth}{colour}"><title>{}</title>"#, piece.label);
        if path_shows {
            let points: Vec<String> = path
                .iter()
                .map(|point| format!("{},{}", short(point[0]), short(y.pixels - point[1])))
                .collect();
            _ = write!(out, r#"<path d="M{}"/>"#, points.join(" "));
        }
        if sample_shows {
            let radius = if kind == 'p' { 2.6 } else { 1.3 };
            _ = write!(
                out,
                r#"<circle cx="{}" cy="{}" r="{radius}"/>"#,
                short(sample[0]),
                short(y.pixels - sample[1])
            );
        }
        out.push_str("</g>\n");
    }
}

/// `text` as XML content. Characters that XML forbids are replaced.
fn escaped(text: &str) -> String {
    let forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(forbidden, "\u{fffd}")
}

/// Round numbers along an axis, with their pixels.
fn ticks(axis: &Axis) -> Vec<(f64, String)> {
    let Span { low, high } = &axis.span;
    let least = &axis.span.length() / &Rational::from((axis.pixels / 60.0).max(2.0) as i64);
    let bits = least.numerator().bits() as i64 - least.denominator().bits() as i64;
    let first = (bits as f64 * std::f64::consts::LOG10_2) as i64 - 2;
    let step = |(digit, exponent): (i64, i64)| {
        let power = Rational::from(Integer::from(10).pow(exponent.unsigned_abs() as u32));
        if exponent < 0 { &Rational::from(digit) / &power } else { &Rational::from(digit) * &power }
    };
    let mut choices = (first..).flat_map(|exponent| [1, 2, 5].map(|digit| (digit, exponent)));
    let (digit, exponent) = choices.find(|&choice| step(choice) >= least).expect("a step");
    let step = step((digit, exponent));
    let multiples = std::iter::successors(Some(-&(&-low / &step).floor()), |count| Some(count + &1.into()));
    let values = multiples.map(|count| (&Rational::from(count.clone()) * &step, count));
    let tick = |(value, count): (Rational, Integer)| {
        (axis.pixel(&value), decimal(&(&count * &digit.into()), exponent))
    };
    let all: Vec<(f64, String)> = values.take_while(|(value, _)| value <= high).map(tick).collect();
    // Long labels are thinned out, so that they do not run into each other.
    let widest = all.iter().map(|(_, label)| label.len()).max().unwrap_or(0);
    all.into_iter().step_by(1 + widest / 9).collect()
}

/// `mantissa * 10^exponent`.
fn decimal(mantissa: &Integer, exponent: i64) -> String {
    let (digits, sign) = (mantissa.abs().to_string(), if *mantissa < 0.into() { "-" } else { "" });
    let places = exponent.unsigned_abs() as usize;
    match exponent {
        _ if mantissa.is_zero() => "0".into(),
        0..=4 => format!("{sign}{digits}{}", "0".repeat(places)),
        ..0 if places < digits.len() + 4 => {
            let padded = format!("{}{digits}", "0".repeat((places + 1).saturating_sub(digits.len())));
            let (whole, fraction) = padded.split_at(padded.len() - places);
            format!("{sign}{whole}.{fraction}").trim_end_matches('0').trim_end_matches('.').into()
        }
        _ => format!("{sign}{digits}e{exponent}"),
    }
}
