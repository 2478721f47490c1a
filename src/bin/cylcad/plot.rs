//! The verb `plot`.

use std::io::{self, Write};
use std::path::Path;

use cylcad::Result;

use crate::invocation::Invocation;
use crate::shapes::Ends;

/// Extensions that promise another kind of picture.
const OTHER_PICTURES: [&str; 12] =
    ["png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "pdf", "eps", "ps", "svgz"];

#[derive(clap::Args)]
pub struct Args {
    /// What to show, as -2..2,-1..3 or y=0..1/2 [default: all that matters]
    #[arg(long, allow_hyphen_values = true)]
    window: Option<String>,
    /// Give each connected component of the true cells a colour
    #[arg(long)]
    components: bool,
    #[command(flatten)]
    ends: Ends,
}

/// Refuses an output file whose name says that it is not SVG.
pub fn require_svg(path: Option<&Path>) -> Result<()> {
    match path.and_then(Path::extension).and_then(|own| own.to_str()).map(str::to_ascii_lowercase) {
        Some(kind) if OTHER_PICTURES.contains(&&*kind) => Err(io::Error::other(format!(
            "pictures are SVG, not {kind}; write to a .svg file and convert that, for example with rsvg-convert"
        ))
        .into()),
        _ => Ok(()),
    }
}

pub fn run(arguments: Args, invocation: &mut Invocation) -> Result<()> {
    let (cells, window, options) =
        (invocation.decomposition()?, arguments.window.as_deref(), &invocation.options);
    let picture = if arguments.components || arguments.ends.are_given() {
        let components = cells.components(options)?;
        let ends = arguments.ends.points(&components)?;
        let connection = ends.map_or(Ok(None), |[from, to]| components.connect(&from, &to, options))?;
        if arguments.ends.are_given() && connection.is_none() {
            _ = writeln!(
                io::stderr(),
                "cylcad: there is no path, since the two points lie in different components"
            );
        }
        components.svg(window, connection.as_ref(), options)?
    } else {
        cells.svg(window, options)?
    };
    Ok(invocation.out()?.write_all(picture.as_bytes())?)
}
