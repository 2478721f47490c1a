//! Decompositions and projections as text: for people, for JSON readers, for Maple, and saved.

mod csv;
mod factors;
mod json;
mod load;
mod maple;
mod save;
mod staged;
mod summary;
mod walk;

use std::io::{BufWriter, Write};

pub use load::Saved;
pub(crate) use maple::root_of;
pub use staged::StagedFile;

use crate::decomposition::{Cell, Decomposition, Projection};
use crate::error::{Error, Result};
use crate::options::Options;
use crate::runtime::{self, budget};

/// Runs `write` on a buffer in front of `out`, under the limits, and gives `out` back.
fn stream<W: Write + Send + 'static>(
    out: W,
    options: &Options,
    write: impl FnOnce(&mut dyn Write) -> Result<()> + Send + 'static,
) -> Result<W> {
    let work = move || {
        budget::phase("output");
        let mut buffer = BufWriter::with_capacity(1 << 16, out);
        write(&mut buffer)?;
        buffer.flush()?;
        Ok(buffer.into_parts().0)
    };
    runtime::run(|| options.limits(), work)
}

/// Text in memory that counts against the budget.
#[derive(Default)]
struct Charged(Vec<u8>);

impl Write for Charged {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        // A buffer that is dropped while the work unwinds must not stop it again.
        if !std::thread::panicking() {
            budget::charge(3 * bytes.len());
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

impl From<Charged> for String {
    fn from(text: Charged) -> Self {
        Self::from_utf8(text.0).expect("the writers write UTF-8")
    }
}

fn unknown_format(format: &str, known: &str) -> Error {
    Error::invalid(format!("there is no format `{format}`; the formats are {known}"))
}

impl Decomposition {
    /// Streams the cells to `out` as `summary`, `json`, `csv`, `list`, `listwithrep`, `rootof` or
    /// `piecewise`, or the whole decomposition as `saved`, and gives `out` back.
    pub fn write<W: Write + Send + 'static>(&self, format: &str, out: W, options: &Options) -> Result<W> {
        let (this, format, digits) = (self.clone(), format.to_string(), options.digits);
        stream(out, options, move |out| match &*format {
            "summary" => summary::decomposition(&this, out),
            "json" => json::decomposition(&this, digits, out),
            "csv" => csv::decomposition(&this, digits, out),
            "saved" => save::write(this.projection(), Some(&this.0), out),
            _ => {
                let known = "summary, json, csv, list, listwithrep, rootof, piecewise and saved";
                maple::write(
                    &this.0,
                    maple::Shape::named(&format).ok_or_else(|| unknown_format(&format, known))?,
                    out,
                )
            }
        })
    }

    /// What [`Self::write`] writes.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        self.write(format, Charged::default(), options).map(String::from)
    }

    /// The cell of a rational point, given as one text for each coordinate: `1/2`, or `x=1/2` in any
    /// order. Fewer coordinates than levels give a cell of a lower level.
    pub fn locate(&self, point: &[impl AsRef<str>]) -> Result<Cell> {
        let (this, text) = (self.clone(), point.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", "));
        runtime::call(move || this.locate_point(&super::cad::point(&text)?))
    }
}

impl Projection {
    /// Writes the factors to `out` as `summary`, `json` or a Maple `list`, or the whole projection as
    /// `saved`, and gives `out` back.
    pub fn write<W: Write + Send + 'static>(&self, format: &str, out: W, options: &Options) -> Result<W> {
        let (this, format) = (self.clone(), format.to_string());
        stream(out, options, move |out| match &*format {
            "summary" => factors::summary(&this, out),
            "json" => factors::json(&this, out),
            "list" => factors::list(&this, out),
            "saved" => save::write(&this, None, out),
            _ => Err(unknown_format(&format, "summary, json, list and saved")),
        })
    }

    /// What [`Self::write`] writes.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        self.write(format, Charged::default(), options).map(String::from)
    }
}

impl Cell {
    /// The cell as it stands in the `json` format.
    pub fn json(&self) -> Result<String> {
        self.text("json", &Options::new())
    }

    /// The cell as `summary`, `json`, `list`, `listwithrep` or `rootof`.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        let (this, format, digits) = (self.clone(), format.to_string(), options.digits);
        let write = move |out: &mut dyn Write| match (&*format, maple::Shape::named(&format)) {
            ("summary", _) => summary::cell(&this, digits, out),
            ("json", _) => json::cell(&this, digits, out),
            ("piecewise", _) | (_, None) => {
                Err(unknown_format(&format, "summary, json, list, listwithrep and rootof"))
            }
            (_, Some(shape)) => maple::cell(&this, shape, out),
        };
        stream(Charged::default(), options, write).map(String::from)
    }
}
