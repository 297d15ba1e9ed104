use super::*;

/// The words of a usage line that are not in brackets, and so must be given. Values lose their names.
fn required(usage: &str) -> Vec<&str> {
    let words = usage.split_whitespace().filter(|word| !word.starts_with('['));
    words.map(|word| if word.starts_with('<') { "<>" } else { word }).collect()
}

#[tokio::test]
async fn every_command_takes_its_released_flags_and_arguments() {
    let home = Home::new("");
    for (command, released) in Release::all().iter().flat_map(|release| release.entries("commands")) {
        let usage: Vec<_> = text(&released["usage"]).split_whitespace().collect();
        let is_argument =
            |pair: &&[&str]| pair[1].starts_with('<') && pair[1] != "<COMMAND>" && !pair[0].starts_with('-');
        let arguments = usage.windows(2).filter(is_argument).map(|_| "1");
        let bare: Vec<_> = command.split_whitespace().chain(arguments).collect();
        // The parser refuses what it does not know before it comes to `--help`, and nothing is run.
        home.run(&[&bare[..], &["--help"]].concat()).await.succeeded();
        for flag in released["flags"].as_array().unwrap() {
            let flag = text(flag).replace('=', "=1");
            let ran = home.run(&[&bare[..], &[&flag, "--help"]].concat()).await;
            // A flag that refuses the value 1 is known, and takes a value.
            assert!(ran.code == Some(0) || ran.stderr.contains("invalid value '1'"), "{flag}: {}", ran.stderr);
        }
    }
}

#[tokio::test]
async fn no_command_needs_more_than_it_did() {
    let home = Home::new("");
    for (command, released) in Release::all().iter().flat_map(|release| release.entries("commands")) {
        let help = home.run(&command.split_whitespace().chain(["--help"]).collect::<Vec<_>>()).await.succeeded();
        let usage = help.lines().find_map(|line| line.strip_prefix("Usage: kaihu")).unwrap();
        let (now, before) = (required(usage), required(text(&released["usage"])));
        for word in &now {
            assert!(count(&now, |it| it == word) <= count(&before, |it| it == word), "kaihu{usage} needs {word}");
        }
    }
}
