//! The standard Lennard-Jones benchmark: a face-centred cubic crystal melts.

mod cli;
mod plot;

use std::fs::File;
use std::io::{IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use dimensia::lj::md::{
    Configuration, Cutoff, Interaction, LennardJones, Observables, PairPotential, Settings,
    Simulation, pair_potential,
};
use lexopt::Arg::{Long, Short};

const USAGE: &str = "\
Usage: lj_melt [OPTIONS]

Melts an fcc crystal at density 0.8442 and temperature 1.44, with cut-off 2.5 and skin 0.3.

  --cells N          unit cells along an edge, of 4 atoms each; at least 3 [default: 20]
  --steps N          [default: 100]
  --threads N        [default: one for each core]
  --rebuild-every N  rebuild the lists on a schedule, not when an atom may have crossed the skin
  --dt T             the time step [default: 0.005]
  --scheme NAME      truncated (the default), shifted or force-shifted
  --morse            use a Morse potential, written as a user would write it
  --seed N           for the starting velocities [default: 1]
  --plot FILE        write the energies and g(r) as SVG
";

const DENSITY: f64 = 0.8442;
const TEMPERATURE: f64 = 1.44;
const CUTOFF: f64 = 2.5;
const SKIN: f64 = 0.3;

dimensia::physics! {
    #[generic]
    fn morse(r: Length, depth: Energy, width: 1 / Length, minimum: Length) -> (Energy, Force) {
        let decay = exp(width * (minimum - r));
        let u = depth * decay * (decay - 2);
        (u, -diff(u, r))
    }
}

struct Options {
    cells: usize,
    steps: u64,
    threads: Option<usize>,
    rebuild_every: Option<u64>,
    dt: f64,
    scheme: fn(f64) -> Cutoff,
    morse: bool,
    seed: u64,
    plot: Option<PathBuf>,
}

fn main() -> ExitCode {
    cli::finish(run())
}

fn run() -> cli::Result<String> {
    let Some(options) = read_options()? else { return Ok(USAGE.into()) };
    let threads = match options.threads {
        None => 0,
        Some(threads @ 1..=1024) => threads,
        Some(other) => return Err(format!("--threads is from 1 to 1024, not {other}").into()),
    };
    rayon::ThreadPoolBuilder::new().num_threads(threads).build()?.install(|| {
        if options.morse {
            melt(pair_potential!(morse(1.0, 5.0, 1.12)), &options)
        } else {
            melt(LennardJones::REDUCED, &options)
        }
    })
}

/// `None` asks for help.
fn read_options() -> cli::Result<Option<Options>> {
    let mut options = Options {
        cells: 20,
        steps: 100,
        threads: None,
        rebuild_every: None,
        dt: 0.005,
        scheme: Cutoff::Truncated,
        morse: false,
        seed: 1,
        plot: None,
    };
    let parser = &mut lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("cells") => options.cells = cli::value(parser, "--cells")?,
            Long("steps") => options.steps = cli::value(parser, "--steps")?,
            Long("threads") => options.threads = Some(cli::value(parser, "--threads")?),
            Long("rebuild-every") => {
                options.rebuild_every = Some(cli::value(parser, "--rebuild-every")?);
            }
            Long("dt") => options.dt = cli::value(parser, "--dt")?,
            Long("scheme") => options.scheme = cli::scheme(parser)?,
            Long("morse") => options.morse = true,
            Long("seed") => options.seed = cli::value(parser, "--seed")?,
            Long("plot") => options.plot = Some(parser.value()?.into()),
            Long("help") | Short('h') => return Ok(None),
            _ => return Err(format!("{}; see --help", argument.unexpected()).into()),
        }
    }
    Ok(Some(options))
}

fn melt(potential: impl PairPotential, options: &Options) -> cli::Result<String> {
    let crystal = Configuration::fcc(options.cells, DENSITY)?;
    let atoms = crystal.positions().len() as f64;
    let interaction = Interaction::new(potential, (options.scheme)(CUTOFF))?;
    let mut settings = Settings::new(options.dt).skin(SKIN);
    if let Some(steps) = options.rebuild_every {
        settings = settings.rebuild_every(steps);
    }
    let mut simulation = Simulation::new(interaction, &crystal, settings)?;
    simulation.thermalize(TEMPERATURE, options.seed)?;
    // Opened now, so that a bad path does not waste a run.
    let create =
        |path: &PathBuf| File::create(path).map_err(|e| format!("{}: {e}", path.display()));
    let plot_file = options.plot.as_ref().map(create).transpose()?;

    let start = Instant::now();
    let history = advance(&mut simulation, options)?;
    let seconds = start.elapsed().as_secs_f64();

    if let Some(mut file) = plot_file {
        let edge = crystal.space().volume().map_or(f64::INFINITY, f64::cbrt);
        let shells =
            simulation.configuration().radial_distribution((0.499 * edge).min(4.0), 160)?;
        file.write_all(plot::svg(&history, atoms, &shells)?.as_bytes())?;
    }
    let last = simulation.observe();
    Ok(format!(
        "atoms = {atoms}\ninstruction_set = {}\nrebuilds = {}\ninitial_potential = {:?}\n\
         final_total = {:?}\nfinal_temperature = {:?}\nloop_seconds = {seconds:.6}\n",
        dimensia::batch::instruction_set(),
        simulation.rebuilds(),
        history[0].1.potential_energy / atoms,
        last.total_energy / atoms,
        last.thermal_energy,
    ))
}

/// Runs all the steps, and returns the state at the start and at each pause.
fn advance(
    simulation: &mut Simulation<impl PairPotential>,
    options: &Options,
) -> cli::Result<Vec<(u64, Observables)>> {
    let steps = options.steps;
    let show_progress = std::io::stderr().is_terminal();
    let stride = match options.plot {
        Some(_) => steps.div_ceil(500),
        None if show_progress => 20,
        None => steps,
    };
    let mut history = vec![(0, simulation.observe())];
    let mut outcome = Ok(());
    while outcome.is_ok() && simulation.steps() < steps {
        outcome = simulation.run(stride.min(steps - simulation.steps()));
        if options.plot.is_some() {
            history.push((simulation.steps(), simulation.observe()));
        }
        if show_progress {
            let temperature = simulation.observe().thermal_energy;
            eprint!("\rstep {} of {steps}, temperature {temperature:.4}\x1b[K", simulation.steps());
        }
    }
    if show_progress {
        eprint!("\r\x1b[K");
    }
    outcome?;
    Ok(history)
}
