//! The melt's energies and structure, side by side.

use dimensia::lj::md::Observables;
use plotters::coord::Shift;
use plotters::prelude::*;

use crate::cli;

type Curve<'a> = (&'a str, RGBColor, Vec<(f64, f64)>);

pub fn svg(
    history: &[(u64, Observables)],
    atoms: f64,
    shells: &[(f64, f64)],
) -> cli::Result<String> {
    let per_atom = |energy: fn(&Observables) -> f64| {
        history.iter().map(|(step, state)| (*step as f64, energy(state) / atoms)).collect()
    };
    let (orange, blue) = (RGBColor(213, 94, 0), RGBColor(0, 114, 178));
    let energies = [
        ("kinetic", orange, per_atom(|state| state.kinetic_energy)),
        ("total", BLACK, per_atom(|state| state.total_energy)),
        ("potential", blue, per_atom(|state| state.potential_energy)),
    ];
    let mut svg = String::new();
    {
        let page = SVGBackend::with_string(&mut svg, (1000, 420)).into_drawing_area();
        page.fill(&WHITE)?;
        let (left, right) = page.split_horizontally(500);
        panel(&left, "step", "energy per atom / ε", &energies)?;
        panel(&right, "r / σ", "g(r)", &[("last step", blue, shells.to_vec())])?;
        page.present()?;
    }
    Ok(svg)
}

fn panel(
    area: &DrawingArea<SVGBackend, Shift>,
    x_label: &str,
    y_label: &str,
    curves: &[Curve],
) -> cli::Result<()> {
    let points = || curves.iter().flat_map(|curve| &curve.2);
    let right = points().map(|point| point.0).fold(1.0, f64::max);
    let bottom = points().map(|point| point.1).fold(0.0, f64::min);
    let top = points().map(|point| point.1).fold(1.0, f64::max);
    let mut chart = ChartBuilder::on(area)
        .margin(20)
        .x_label_area_size(45)
        .y_label_area_size(55)
        .build_cartesian_2d(0.0..right, 1.05 * bottom..1.1 * top)?;
    let font = ("sans-serif", 16);
    chart
        .configure_mesh()
        .max_light_lines(0)
        .x_labels(8)
        .x_label_formatter(&|x| format!("{}", *x as f32))
        .label_style(font)
        .x_desc(x_label)
        .y_desc(y_label)
        .draw()?;
    for (name, colour, points) in curves {
        let style = colour.stroke_width(2);
        chart
            .draw_series(LineSeries::new(points.iter().copied(), style))?
            .label(*name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    let mut legend = chart.configure_series_labels();
    legend.label_font(font).background_style(WHITE).border_style(BLACK).draw()?;
    Ok(())
}
