//! Pictures of decompositions of the line and the plane.

mod curves;
mod scene;
mod svg;
mod window;

use self::curves::Turns;
use self::scene::Scene;
use self::window::Window;
use crate::decomposition::Decomposition;
use crate::error::{Error, Result};
use crate::options::Options;
use crate::runtime::{self, budget};

impl Decomposition {
    /// An SVG picture of the cells of the line or the plane; with more variables, of the induced
    /// decomposition of the plane. A cell is shaded where all formulae are true.
    ///
    /// `window` is the part to show, as `-2..2,-1..3`, or `y=0..1/2` for one variable. What it
    /// leaves out is fitted to the cells. Of the options, only the limits apply.
    pub fn svg(&self, window: Option<&str>, options: &Options) -> Result<String> {
        if self.0.extent.lift_all && self.levels() == 2 && self.projection().variables().len() == 2 {
            return Err(Error::invalid(
                "the sections that `lift-all` adds are no curves over their cells; plot without it",
            ));
        }
        let (decomposition, window) = (self.clone(), window.map(str::to_owned));
        let draw = move || {
            budget::phase("drawing");
            let scene = Scene::new(&decomposition.0);
            let turns = Turns::new(&scene);
            let window = Window::new(window.as_deref(), &scene, &turns)?;
            Ok(svg::write(&scene, &window, &turns, &decomposition.caption()?))
        };
        runtime::run(|| options.limits(), draw)
    }

    fn caption(&self) -> Result<String> {
        let count = self.cell_count(self.levels().min(2))?;
        let induced = if self.levels() > 2 { "induced, " } else { "" };
        let plural = if count == 1 { "" } else { "s" };
        Ok(format!("{induced}invariance {}: {count} cell{plural}", self.invariance()))
    }
}
