//! `degrees` before another word, where it is no angle times that word.

const DEGREE: [&str; 5] = ["degree", "degrees", "deg", "degs", "°"];

fn is_degree(word: &str) -> bool {
    DEGREE.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// The catalogue's spelling of what `degrees <word>` names. It may be one that is refused.
fn after_degree(word: &str) -> Option<&'static str> {
    Some(match &*word.trim_start_matches('°').to_lowercase() {
        "c" | "celsius" | "centigrade" | "degc" | "℃" => "degC",
        "f" | "fahrenheit" | "degf" | "℉" => "degF",
        "r" | "rankine" | "degr" => "degR",
        "k" | "kelvin" | "kelvins" => "degK",
        "n" | "north" => "degrees_north",
        "e" | "east" => "degrees_east",
        "s" if word == "S" => "degrees_south",
        "south" => "degrees_south",
        "w" | "west" => "degrees_west",
        "day" | "days" => "degree_day",
        _ => return None,
    })
}

/// The catalogue's spelling of `degrees_centigrade`, `deg_Fahrenheit`, `°Celsius` and the like.
pub(super) fn spelling(name: &str) -> Option<&'static str> {
    match name.split_once('_') {
        Some((first, second)) if is_degree(first) => after_degree(second),
        Some((first, second))
            if is_degree(second) && (first.len() > 2 || matches!(first, "C" | "F")) =>
        {
            matches!(after_degree(first)?, "degC" | "degF" | "degK").then_some("Celsius_degree")
        }
        Some(_) => None,
        None => after_degree(name.strip_prefix('°')?),
    }
}
