//! Pictures of decompositions of the line and the plane.

mod curves;
mod legend;
mod scene;
mod svg;
mod window;

use self::curves::Turns;
use self::scene::Scene;
use self::window::Window;
use crate::decomposition::Decomposition;
use crate::error::{Error, Result};
use crate::geometry::{Components, Connection};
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
        let (own, window) = (self.clone(), window.map(str::to_owned));
        runtime::run(|| options.limits(), move || own.draw(&Scene::new(&own.0, &[]), window.as_deref()))
    }

    fn draw(&self, scene: &Scene, window: Option<&str>) -> Result<String> {
        budget::phase("drawing");
        let turns = Turns::new(scene);
        Ok(svg::write(scene, &Window::new(window, scene, &turns)?, &turns, &self.caption()?))
    }

    fn caption(&self) -> Result<String> {
        let count = self.cell_count(self.levels().min(2))?;
        let induced = if self.levels() > 2 { "induced, " } else { "" };
        let plural = if count == 1 { "" } else { "s" };
        Ok(format!("{induced}invariance {}: {count} cell{plural}", self.invariance()))
    }
}

impl Components {
    /// As [`Decomposition::svg`] for a set in one or two variables, with a colour for each component,
    /// and with the path of `connection`.
    pub fn svg(
        &self,
        window: Option<&str>,
        connection: Option<&Connection>,
        options: &Options,
    ) -> Result<String> {
        let count = self.variables().len();
        if count > 2 {
            return Err(Error::invalid(format!(
                "components are drawn in one or two variables, and this set has {count}"
            )));
        }
        let (own, window) = (self.clone(), window.map(str::to_owned));
        let path = connection.map(|own| own.corners.to_vec()).unwrap_or_default();
        let draw = move || {
            let (cells, labels) = own.labelled_cells()?;
            cells.draw(&Scene { path, ..Scene::new(&cells.0, &labels) }, window.as_deref())
        };
        runtime::run(|| options.limits(), draw)
    }
}
