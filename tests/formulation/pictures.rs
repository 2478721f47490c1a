use crate::{PHI2, decompose, options};

/// A drawn cell, in pixels from the top left.
struct Drawn {
    class: String,
    index: String,
    path: Vec<[f64; 2]>,
    dot: Option<[f64; 2]>,
}

fn between<'a>(text: &'a str, start: &str, end: char) -> Option<&'a str> {
    text.split_once(start)?.1.split(end).next()
}

fn drawn(svg: &str) -> Vec<Drawn> {
    let pair =
        |text: &str| <[&str; 2]>::from(text.split_once(',').unwrap()).map(|part| part.parse().unwrap());
    let cell = |line: &str| {
        let number = |name: &str| between(line, name, '"').map(|value| value.parse().unwrap());
        Some(Drawn {
            class: between(line, "<g class=\"", '"')?.into(),
            index: between(line, "<title>", '<')?.into(),
            path: between(line, "d=\"M", '"').map_or(Vec::new(), |path| path.split(' ').map(pair).collect()),
            dot: number("cx=\"").zip(number("cy=\"")).map(Into::into),
        })
    };
    svg.lines().filter_map(cell).collect()
}

/// The cells in the window from -4 to 4 each way, where a unit is 90 pixels.
fn square(text: &str, settings: &str) -> Vec<Drawn> {
    drawn(&decompose(text, settings).svg(Some("-4..4,-4..4"), &options("")).unwrap())
}

fn place([x, y]: [f64; 2]) -> [f64; 2] {
    [x / 90.0 - 4.0, 4.0 - y / 90.0]
}

#[test]
fn every_cell_is_drawn_once_with_its_truth() {
    for (settings, count) in [("invariance=sign", 317), ("invariance=tti", 105)] {
        let cad = decompose(PHI2, settings);
        let cells = drawn(&cad.svg(None, &options("")).unwrap());
        assert_eq!(cells.len(), count);
        for cell in cad.cells() {
            let index = format!("({},{})", cell.index()[0], cell.index()[1]);
            let own = cells.iter().find(|drawn| drawn.index == index).unwrap();
            assert_eq!(own.class.ends_with('t'), cell.truth(0).unwrap().unwrap());
            assert_eq!(
                ["p", "cw", "a"].iter().position(|kinds| kinds.contains(&own.class[..1])),
                Some(cell.dimension())
            );
        }
    }
}

#[test]
fn curves_lie_on_their_polynomial() {
    let cells = square("order x < y; x^2+y^2-9", "");
    let arcs: Vec<_> = cells.iter().filter(|cell| cell.class == "c").collect();
    assert_eq!(arcs.len(), 2);
    for arc in arcs {
        let middles = arc.path.windows(2).map(|ends| [0, 1].map(|k| (ends[0][k] + ends[1][k]) / 2.0));
        assert!(middles.map(place).all(|[x, y]| (x.hypot(y) - 3.0).abs() < 0.5 / 90.0));
        assert_eq!([arc.path[0], arc.path[arc.path.len() - 1]], [[90.0, 360.0], [630.0, 360.0]]);
    }
}

#[test]
fn branches_leave_the_window_at_an_asymptote() {
    for text in ["order x < y; (x^2-2)*y-1", "order x < y; 10^40*(x^2-2)*y^3-1"] {
        let ends = |cell: &Drawn| [cell.path[0], cell.path[cell.path.len() - 1]].map(place);
        let branches: Vec<_> = square(text, "").iter().filter(|cell| cell.class == "c").map(ends).collect();
        let [[_, left], [first, second], [right, _]] = branches[..] else { panic!("three branches") };
        assert!(left[1] > 4.0 && first[1] < -4.0 && second[1] < -4.0 && right[1] > 4.0);
        assert!([left, first, second, right].iter().all(|end| (end[0].abs() - 2_f64.sqrt()).abs() < 0.01));
    }
}

#[test]
fn isolated_points_and_narrow_peaks_show() {
    let cells = square("order x < y; (x-1)^2+(y+2)^2 <= 0", "");
    let dots: Vec<_> =
        cells.iter().filter(|cell| cell.class.ends_with('t')).map(|cell| cell.dot.map(place)).collect();
    assert_eq!(dots, [Some([1.0, -2.0])]);
    let far = decompose("order x < y; y^2-x^2*(x-1) = 0 or (x-2)^2+(y-500)^2 = 0", "");
    let cells = drawn(&far.svg(None, &options("")).unwrap());
    assert_eq!(cells.iter().filter(|cell| cell.class == "p t").count(), 5);
    let peak = square("order x < y; y*(1+10^12*(x-1/3)^2)-3", "");
    assert!(
        peak.iter().any(|cell| cell.class == "c" && cell.path.iter().any(|&point| place(point)[1] == 3.0))
    );
}

#[test]
fn a_cell_is_shaded_where_all_formulae_hold() {
    let cells = square("order x < y; x > 0; y > 1", "");
    let shaded: Vec<_> =
        cells.iter().filter(|cell| cell.class.ends_with('t')).map(|cell| &cell.index).collect();
    assert_eq!(shaded, ["(3,3)"]);
}

#[test]
fn the_line_the_induced_plane_and_parts() {
    let classes = |cells: Vec<Drawn>| cells.into_iter().map(|cell| cell.class).collect::<Vec<_>>();
    let line = decompose("x^2 >= 2", "").svg(None, &options("")).unwrap();
    assert_eq!(classes(drawn(&line)), ["c t", "c f", "c t", "p t", "p t"]);
    let ball = classes(square("order x < y < z; x^2+y^2+z^2 < 4", ""));
    assert_eq!((ball.len(), ball.iter().filter(|class| class.ends_with('u')).count()), (13, 1));
    assert_eq!(classes(square("order x < y; x^2+y^2 < 4", "cells=true")), ["a t"]);
    assert!(square("order x < y; x^2+y^2 < 0", "cells=true").is_empty());
}

#[test]
fn windows_and_names() {
    let cad = decompose("order `a<b` < y; (`a<b`-10^400)^2+y^2-1", "");
    let svg = cad.svg(None, &options("")).unwrap();
    assert!(svg.contains(">a&lt;b<") && drawn(&svg).len() == 13);
    assert_eq!(
        drawn(&cad.svg(Some("y=-0.5..1/2"), &options("")).unwrap()).iter().filter(|c| c.class == "p").count(),
        2
    );
    for window in ["", "1..1", "2..1", "0..y", "z=0..1", "0..1,0..1,0..1", "y=0..1,0..1"] {
        assert!(
            cad.svg(Some(window), &options("")).unwrap_err().to_string().contains("no window"),
            "{window}"
        );
    }
    assert!(decompose(PHI2, "lift-all=true").svg(None, &options("")).is_err());
}
