//! Output goes where it is sent, and destroys nothing on its way.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::program::{Folder, hormiga};

const PROGRAM: &str = env!("CARGO_BIN_EXE_hormiga");
const LINKS: &str = "source,target,cost,owner\na,b,1,ours\nb,c,2,theirs\n";

/// A shell in `folder`, which gets `trap.json`. In `script`, `$0` is the program.
fn shell(folder: &Folder, script: &str) -> Command {
    fs::copy("instances/trap.json", folder.path("trap.json")).expect("the folder can be written");
    let mut command = Command::new("sh");
    command
        .args(["-c", script, PROGRAM])
        .current_dir(folder.path(""))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

fn exit_code(folder: &Folder, script: &str) -> Option<i32> {
    shell(folder, script).output().expect("the shell starts").status.code()
}

fn text(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.path(name)).expect("the file exists")
}

fn names(folder: &Folder) -> Vec<String> {
    let files = fs::read_dir(folder.path("")).expect("the folder exists").flatten();
    let mut names: Vec<_> = files.map(|file| file.file_name().to_string_lossy().into_owned()).collect();
    names.sort();
    names
}

fn send(signal: &str, child: &Child) {
    let sent = Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).status();
    assert!(sent.is_ok_and(|status| status.success()));
}

#[test]
fn a_redirected_stream_keeps_all_that_is_written_to_it() {
    let solve = "$0 solve trap.json --iterations 2 --history";
    for (script, last) in [
        (format!("echo before > log; {solve} /dev/stdout >> log"), "best found"),
        (format!("(echo before; {solve} /dev/stdout --trace /dev/stdout) > log"), "best found"),
        (format!("echo before > log; {solve} /dev/fd/3 3>> log"), "1,8,8"),
        (format!("mkfifo pipe; (echo before; cat pipe) > log & {solve} pipe; wait; test -p pipe"), "1,8,8"),
        (
            "(echo before; $0 experiment trap.json --iterations 1 --out /dev/stdout) > log".to_owned(),
            "mean gap",
        ),
    ] {
        let folder = Folder::new();
        assert_eq!(exit_code(&folder, &script), Some(0), "{script}");
        let log = text(&folder, "log");
        assert!(
            log.starts_with("before\ni") && log.contains(",format") && log.contains(last),
            "{script}: {log}"
        );
    }
}

#[test]
fn a_symbolic_link_stays_one_even_if_it_dangles() {
    let folder = Folder::new();
    fs::create_dir(folder.path("results")).unwrap();
    for (target, link) in [("results/next", "latest"), ("../design", "results/next"), ("loop", "loop")] {
        symlink(target, folder.path(link)).unwrap();
    }
    for seed in [1, 2] {
        assert_eq!(
            exit_code(&folder, &format!("$0 solve trap.json --iterations 1 --seed {seed} --out latest")),
            Some(0)
        );
        assert!(text(&folder, "design").contains(&format!("\"seed\": {seed}")));
    }
    assert_eq!(exit_code(&folder, "$0 solve trap.json --out loop"), Some(1));
    assert!(["latest", "results/next", "loop"].iter().all(|link| Path::new(&folder.path(link)).is_symlink()));
}

#[test]
fn a_replaced_file_keeps_its_mode_and_a_read_only_one_is_refused() {
    let folder = Folder::new();
    for (command, mode, code) in [("solve", 0o640, 0), ("solve", 0o444, 1), ("experiment", 0o444, 1)] {
        let out = folder.write(&format!("{command}-{mode}"), "");
        fs::set_permissions(&out, Permissions::from_mode(mode)).unwrap();
        let finished = hormiga(&[command, "instances/trap.json", "--iterations", "1", "--out", &out]);
        let after = fs::metadata(&out).unwrap();
        assert_eq!((finished.code, after.mode() & 0o777, after.len() > 0), (code, mode, code == 0));
    }
}

#[test]
#[ignore = "needs root, to act as other users"]
fn a_file_is_written_by_those_who_may_and_keeps_its_owner() {
    let (owner, other) = (4001, 4002);
    for (user, folder_mode, file_mode, may_write) in [
        (0, 0o755, 0o600, true),
        (other, 0o777, 0o644, false),
        (other, 0o777, 0o666, true),
        (owner, 0o755, 0o644, true),
    ] {
        let folder = Folder::new();
        let out = folder.write("out.json", "");
        chown(&out, Some(owner), Some(owner)).unwrap();
        fs::set_permissions(&out, Permissions::from_mode(file_mode)).unwrap();
        fs::set_permissions(folder.path(""), Permissions::from_mode(folder_mode)).unwrap();
        let finished = shell(&folder, "$0 convert trap.json out.json").uid(user).gid(user).output().unwrap();
        let after = fs::metadata(&out).unwrap();
        assert_eq!(
            (finished.status.code(), after.len() > 0),
            (Some((!may_write).into()), may_write),
            "{finished:?}"
        );
        assert_eq!((after.uid(), after.gid(), after.mode() & 0o777), (owner, owner, file_mode));
        assert_eq!(names(&folder), ["out.json", "trap.json"]);
    }
}

#[test]
fn no_command_overwrites_an_input_or_another_output() {
    let folder = Folder::new();
    let design = fs::read_to_string("tests/data/saved/design-1.json").unwrap();
    let inputs =
        [("links.csv", LINKS), ("nodes.csv", "id,terminal\na,yes\nc,yes\n"), ("design.svg", &design)];
    for (name, content) in inputs {
        folder.write(name, content);
    }
    symlink("links.csv", folder.path("alias.csv")).unwrap();
    symlink("new.json", folder.path("dangling")).unwrap();
    fs::create_dir(folder.path("sub")).unwrap();
    for command in [
        "convert links.csv links.csv",
        "convert links.csv alias.csv",
        "convert links.csv sub/../nodes.csv --node-table nodes.csv",
        "render trap.json --design design.svg --out design.svg",
        "solve trap.json --out new.json --history sub/../new.json",
        "solve trap.json --out new.json --trace dangling",
        "experiment trap.json links.csv --out alias.csv",
    ] {
        let finished = shell(&folder, &format!("$0 {command}")).output().unwrap();
        assert!(
            String::from_utf8_lossy(&finished.stderr).contains("would overwrite"),
            "{command}: {finished:?}"
        );
        assert_eq!(finished.status.code(), Some(2));
        assert!(inputs.iter().all(|(name, content)| text(&folder, name) == *content));
    }
    // Our own JSON has nothing to lose.
    assert_eq!(exit_code(&folder, "$0 convert trap.json trap.json --disjoint node"), Some(0));
    assert!(text(&folder, "trap.json").contains("\"node\""));
}

/// A search whose history shows, by its first row, that it has begun.
fn searching(folder: &Folder, prefix: &str) -> Child {
    let flags =
        "--time-limit 600 --threads 1 --ants 1 --out design.json --trace trace.jsonl --history /dev/stderr";
    let mut child =
        shell(folder, &format!("{prefix} exec $0 solve trap.json {flags}")).spawn().expect("it starts");
    child.stderr.as_mut().expect("it is piped").read_exact(&mut [0; 100]).expect("it writes");
    child
}

#[cfg(target_os = "linux")]
#[test]
fn every_signal_to_end_delivers_the_best_design() {
    let folder = Folder::new();
    // Under `nohup` the program inherits an ignored SIGHUP, and would rightly search on.
    let ignores_hang_ups = exit_code(&folder, "kill -HUP $$; exit 0") == Some(0);
    let signals: &[&str] = if ignores_hang_ups { &["INT", "TERM"] } else { &["INT", "TERM", "HUP"] };
    for signal in signals {
        let folder = Folder::new();
        let child = searching(&folder, "");
        send(signal, &child);
        assert!(child.wait_with_output().unwrap().status.success(), "{signal}");
        assert_eq!(names(&folder), ["design.json", "trace.jsonl", "trap.json"]);
    }
}

#[test]
fn a_hang_up_that_nohup_ignores_stays_ignored() {
    let folder = Folder::new();
    let mut child = searching(&folder, "trap '' HUP;");
    send("HUP", &child);
    // This is more than a pipe holds, so the search went on.
    child.stderr.as_mut().unwrap().read_exact(&mut vec![0; 100_000]).unwrap();
    send("TERM", &child);
    assert!(child.wait_with_output().unwrap().status.success());
}

#[test]
fn a_program_that_is_ended_leaves_no_temporary_file() {
    // Nobody reads the pipe, so the command waits with its history begun.
    let folder = Folder::new();
    let mut child =
        shell(&folder, "mkfifo pipe; exec $0 solve trap.json --history h.csv --trace pipe").spawn().unwrap();
    let is_waiting = || {
        let before = names(&folder);
        std::thread::sleep(Duration::from_millis(30));
        before.len() == 3 && before == names(&folder)
    };
    while !is_waiting() {
        assert!(child.try_wait().unwrap().is_none());
    }
    while child.try_wait().unwrap().is_none() {
        send("TERM", &child);
        std::thread::sleep(Duration::from_millis(150));
    }
    assert_eq!(names(&folder), ["pipe", "trap.json"]);
}
