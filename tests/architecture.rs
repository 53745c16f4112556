//! Imports point one way, as `docs/architecture.md` says, and each source file says what it is for.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use syn::{Item, UseTree, visit::Visit};

use crate::support::files_under;

/// The names from a crate's root down to a module or an item.
type Names = Vec<String>;
/// For each module, those beside it that it uses.
type Graph = BTreeMap<Names, BTreeSet<Names>>;

fn rust_files() -> impl Iterator<Item = PathBuf> {
    files_under(Path::new("src")).into_iter().filter(|path| path.extension().is_some_and(|ending| ending == "rs"))
}

/// Every path that a file names, outside its tests.
#[derive(Default)]
struct Mentions(Vec<Names>);

impl Mentions {
    fn add_tree(&mut self, start: &[String], tree: &UseTree) {
        let with = |name: &syn::Ident| [start, &[name.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.add_tree(&with(&path.ident), &path.tree),
            UseTree::Name(name) => self.0.push(with(&name.ident)),
            UseTree::Rename(rename) => self.0.push(with(&rename.ident)),
            UseTree::Glob(_) => self.0.push(start.into()),
            UseTree::Group(group) => group.items.iter().for_each(|tree| self.add_tree(start, tree)),
        }
    }
}

impl Visit<'_> for Mentions {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Mod(module) if module.ident == "tests" => {}
            Item::Use(import) => self.add_tree(&[], &import.tree),
            _ => syn::visit::visit_item(self, item),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.0.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }
}

/// Each module, with what it mentions as full paths. The command's modules are under `bin`.
fn mentions_by_module() -> BTreeMap<Names, Vec<Names>> {
    let module_of = |file: &Path| -> Names {
        let names = file.with_extension("");
        let names = names.iter().map(|name| name.to_str().unwrap().to_owned());
        names.filter(|name| !["src", "thompson", "lib", "main", "mod"].contains(&name.as_str())).collect()
    };
    let modules = BTreeSet::from_iter(rust_files().map(|file| module_of(&file)));
    let read = |file: PathBuf| {
        let module = module_of(&file);
        let mut mentions = Mentions::default();
        mentions.visit_file(&syn::parse_file(&fs::read_to_string(&file).unwrap()).unwrap());
        let in_full = |path: Names| {
            let supers = path.iter().take_while(|name| *name == "super").count();
            let as_child = [&module[..], &path[..1]].concat();
            match path[0].as_str() {
                "crate" if file.starts_with("src/bin") => Some([&module[..1], &path[1..]].concat()),
                "crate" | "thompson_f" => Some(path[1..].to_vec()),
                "super" => Some([&module[..module.len() - supers], &path[supers..]].concat()),
                _ => (path.len() > 1 && modules.contains(&as_child)).then(|| [&module[..], &path].concat()),
            }
        };
        let paths = mentions.0.into_iter().filter_map(in_full).collect();
        (module, paths)
    };
    rust_files().map(read).collect()
}

fn graph() -> Graph {
    let all = mentions_by_module();
    // A name that a folder passes on belongs to the file that it came from.
    let home = |path: &Names| -> Names {
        let depth = (0..=path.len()).rfind(|&depth| all.contains_key(&path[..depth])).unwrap();
        let is_source = |other: &&Names| other.starts_with(&path[..depth]) && other.last() == path.get(depth);
        let source = all[&path[..depth]].iter().find(is_source).unwrap_or(path);
        let depth = (0..=source.len()).rfind(|&depth| all.contains_key(&source[..depth])).unwrap();
        source[..depth].to_vec()
    };
    let mut graph = Graph::new();
    for (module, paths) in &all {
        for used in paths.iter().map(home) {
            if let Some(fork) = module.iter().zip(&used).position(|(one, other)| one != other) {
                graph.entry(module[..=fork].to_vec()).or_default().insert(used[..=fork].to_vec());
            }
        }
    }
    graph
}

/// What is left when modules that use nothing are taken away, again and again.
fn circles(mut graph: Graph) -> Graph {
    while let Some(leaf) = graph.keys().find(|module| graph[*module].iter().all(|used| !graph.contains_key(used))) {
        graph.remove(&leaf.clone());
    }
    graph
}

#[test]
fn no_modules_import_each_other_at_any_depth() {
    let mut graph = graph();
    assert_eq!(circles(graph.clone()), Graph::new());
    // The walker reaches the labels only through names that its folder passes on.
    let [label, walker] = ["label", "walker"].map(|file| vec!["group".to_owned(), file.to_owned()]);
    graph.entry(label).or_default().insert(walker.clone());
    assert!(circles(graph).contains_key(&walker));
}

#[test]
fn the_architecture_page_lists_what_each_module_uses() {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let table =
        page.lines().skip_while(|line| !line.starts_with("| In `src/`")).skip(2).take_while(|line| !line.is_empty());
    let names = |cell: &str| BTreeSet::from_iter(cell.split('`').skip(1).step_by(2).map(str::to_owned));
    let row = |line: &str| {
        let cells = Vec::from_iter(line.split('|'));
        (names(cells[1]).pop_first().unwrap(), names(cells[3]))
    };
    let graph = graph();
    let used_by = |module: &Names| graph.get(module).into_iter().flatten().map(|used| used[0].clone()).collect();
    let top_modules = mentions_by_module().into_keys().filter(|module| module.len() == 1);
    let found = BTreeMap::<String, BTreeSet<String>>::from_iter(
        top_modules.map(|module| (module[0].clone(), used_by(&module))),
    );
    assert_eq!(found, table.map(row).collect());
}

#[test]
fn the_pages_state_and_engine_know_nothing_above_them() {
    let forbidden = [
        ("state", &["/engine/", "/views/", "/pkg/page", "/pkg/worker"][..]),
        ("engine", &["/views/"]),
        ("views", &["/pkg/page", "/pkg/worker"]),
    ];
    for (folder, imports) in forbidden {
        for file in files_under(&Path::new("www/src").join(folder)) {
            let text = fs::read_to_string(&file).unwrap();
            let mut sources = text.lines().filter(|line| line.contains("from \"") || line.contains("import("));
            assert_eq!(sources.find(|line| imports.iter().any(|import| line.contains(import))), None, "{file:?}");
        }
    }
}

#[test]
fn each_rust_file_starts_by_saying_what_it_is_for() {
    let silent = Vec::from_iter(rust_files().filter(|file| !fs::read_to_string(file).unwrap().starts_with("//! ")));
    assert!(silent.is_empty(), "{silent:?}");
}
