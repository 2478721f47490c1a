use std::io::Cursor;

use cylcad::{Decomposition, ErrorKind, Options, Projection, Saved, project};

use crate::{WHITNEY, cad, options, problem, scratch, test_file, text};

#[test]
fn a_loaded_decomposition_gives_the_same_answers() {
    let file = scratch("same").join("cad.json");
    let cases = [
        ("phi2.cad", ""),
        ("tower.cad", ""),
        ("delineating.cad", "invariance=order"),
        ("huge-coefficients.cad", ""),
        ("close-roots.cad", ""),
        (WHITNEY, "projection=mccallum"),
        ("nullified-constraint.cad", "cells=true"),
        ("finer-check.cad", "level=2"),
        ("x*y-1", ""),
    ];
    let stack = cad("x^2-2", "")
        .find(&[4])
        .unwrap()
        .stack(&["y^2-x".parse().unwrap()], "y", &Options::new())
        .unwrap();
    for original in cases.map(|(problem, settings)| cad(problem, settings)).into_iter().chain([stack]) {
        original.save(&file, &Options::new()).unwrap();
        let loaded = Decomposition::load(&file, &Options::new()).unwrap();
        for format in ["summary", "json", "rootof", "saved"] {
            assert!(text(&loaded, format) == text(&original, format), "{format}");
        }
        let [before, after] = [&original, &loaded].map(|cad| cad.locate(&["1/3"]).map(|cell| cell.index()));
        assert_eq!(before, after);
        assert_eq!(
            loaded.projection().text("json", &Options::new()),
            original.projection().text("json", &Options::new())
        );
    }
}

#[test]
fn slices_of_a_saved_projection_join_to_the_whole() {
    let file = scratch("slices").join("projection.json");
    project(&problem("tower.cad"), &Options::new()).unwrap().save(&file, &Options::new()).unwrap();
    let projection = Projection::load(&file, &Options::new()).unwrap();
    let cells = |cad: Decomposition| cad.cells().map(|cell| cell.json().unwrap()).collect::<Vec<_>>();
    let slices = ["1..3", "4..4", "5..1000"]
        .map(|range| cells(projection.lift(&options(&format!("base-cells={range}"))).unwrap()));
    assert!(slices.concat() == cells(cad("tower.cad", "")));
}

#[test]
fn a_file_of_format_1_opens() {
    let loaded = Decomposition::load(test_file("fixtures/phi2-format-1.json"), &Options::new()).unwrap();
    assert_eq!((loaded.cells_per_level(), loaded.invariance()), (vec![25, 105], "tti"));
    assert_eq!(
        [["0", "1"], ["0", "0"]].map(|point| loaded.locate(&point).unwrap().truth(0).unwrap()),
        [Some(true), Some(false)]
    );
    assert_eq!(
        loaded.cells().filter(|cell| cell.truth(0) == Ok(Some(true))).count(),
        cad("phi2.cad", "cells=true").cells().len()
    );
}

#[test]
fn cut_off_edited_and_newer_files_are_refused() {
    let good = text(&cad("circle-hyperbola.cad", ""), "saved");
    let read = |bytes: &[u8]| Saved::read(Cursor::new(bytes.to_vec()), &Options::new());
    let refusal = |bytes: &[u8]| {
        let error = read(bytes).err().expect("a refusal");
        assert_eq!(error.kind(), ErrorKind::BadFile);
        error.to_string()
    };
    assert!(read(good.replace('\n', "\r\n").as_bytes()).is_ok());
    assert!((10..good.len() - 1).all(|length| refusal(&good.as_bytes()[..length]).contains("cut off")));
    assert!(refusal(good.replacen("=+", "=-", 1).as_bytes()).contains("edited"));
    assert!(refusal(good.replacen("\"format\": 1", "\"format\": 2", 1).as_bytes()).contains("newer"));
    assert!(refusal(text(&cad("x", ""), "json").as_bytes()).contains("did not save it"));
    for place in 0..good.len() - 1 {
        let mut bytes = good.clone().into_bytes();
        bytes[place] ^= 1;
        refusal(&bytes);
    }
}

#[test]
fn a_failed_save_leaves_the_old_file_and_nothing_else() {
    let folder = scratch("atomic");
    let file = folder.join("cad.json");
    std::fs::write(&file, "old").unwrap();
    let error = cad("tower.cad", "").save(&file, &options("timeout=1e-9")).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::Timeout);
    assert_eq!(std::fs::read_to_string(&file).unwrap(), "old");
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 1);
}
