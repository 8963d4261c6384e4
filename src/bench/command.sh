#!/usr/bin/env bash
# Measures the command as users run it: start-up, throughput, hard input in a small heap, and learning at ten times the
# size. Usage: src/bench/command.sh [CORPORA [PART...]]. Needs 2.5 GB of temporary space.
set -euo pipefail
export LC_ALL=C.UTF-8
teleia=$(cd "$(dirname "$0")/../.." && pwd)/teleia
corpora=${1:-../shared/corpora}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

milliseconds() {
  local start=$EPOCHREALTIME
  "$@" >/dev/null 2>"$work/err" || { cat "$work/err" >&2; return 1; }
  echo $(((${EPOCHREALTIME/./} - ${start/./}) / 1000))
}

median() {
  sort -n "$1" | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'
}

# Runs two functions in turn, so that both meet the same load, and prints their medians and ratio.
versus() {
  local runs=$1 first=$2 second=$3
  rm -f "$work/first" "$work/second"
  for _ in $(seq "$runs"); do
    milliseconds "$first" >>"$work/first"
    milliseconds "$second" >>"$work/second"
  done
  awk -v a="$(median "$work/first")" -v b="$(median "$work/second")" -v x="$first" -v y="$second" \
    'BEGIN { printf "%s %d ms, %s %d ms: ratio %.2f\n", x, a, y, b, a / b }'
}

repeated() {
  local count=$1 file=$2
  for _ in $(seq "$count"); do cat "$file"; done
}

gigabyte() {
  [ -f "$work/gigabyte" ] && return
  cat "$corpora"/en/*.txt | tr -s '\n' ' ' >"$work/english"
  repeated $((1000000000 / $(wc -c <"$work/english") + 1)) "$work/english" >"$work/gigabyte"
}

startup() {
  cat >"$work/Minimal.java" <<'JAVA'
public class Minimal {
    public static void main(String[] args) throws Exception {
        String text = new String(System.in.readAllBytes());
        java.text.BreakIterator sentences = java.text.BreakIterator.getSentenceInstance();
        sentences.setText(text);
        for (int start = 0, end; (end = sentences.next()) >= 0; start = end) {
            System.out.println(text.substring(start, end));
        }
    }
}
JAVA
  javac -d "$work" "$work/Minimal.java"
  echo 'Dr. Lee is in. Knock first.' >"$work/line"
  minimal() { java -cp "$work" Minimal <"$work/line"; }
  english() { "$teleia" split --lang en <"$work/line"; }
  any_language() { "$teleia" split <"$work/line"; }
  versus 31 english minimal
  versus 31 any_language minimal
  for options in '--chunk 100 --format jsonl' '--domain legal' --unmarked '--markup markdown' '--markup html'; do
    # shellcheck disable=SC2086
    with_options() { "$teleia" split --lang en $options <"$work/line"; }
    echo "$options: $(versus 15 with_options minimal)"
  done
}

throughput() {
  cat "$corpora"/en/*.txt | tr -s '\n' ' ' >"$work/english"
  repeated $((400000000 / $(wc -c <"$work/english") + 1)) "$work/english" >"$work/large"
  one_thread() { "$teleia" split --lang en "$work/large" --threads 1 "$@"; }
  two_threads() { "$teleia" split --lang en "$work/large" --threads 2; }
  jsonl() { one_thread --format jsonl; }
  bare_tr() { tr . '\n' <"$work/large"; }
  two_processes() { one_thread & one_thread; wait $!; }
  versus 11 one_thread bare_tr
  versus 11 jsonl one_thread
  versus 11 one_thread two_threads
  versus 11 two_processes one_thread
  rm "$work/large"
}

# Records of 3 KB, from the corpora of one language or of all.
records() {
  python3 - "$1" "${@:2}" <<'PYTHON'
import itertools, json, random, sys
texts = []
for name in sys.argv[2:]:
    text = ""
    for line in open(name, encoding="utf-8"):
        text += line.strip() + " "
        if len(text.encode()) > 3000:
            texts.append(text)
            text = ""
random.Random(1).shuffle(texts)
for number, text in zip(range(int(sys.argv[1])), itertools.cycle(texts)):
    print(json.dumps({"id": number, "text": text}, ensure_ascii=False))
PYTHON
}

# Two threads against one, beside what two processes gain: two over the second ratio.
scaling() {
  local options=("${@:2}")
  one_thread() { "$teleia" split --lang en "${options[@]}" --threads 1; }
  two_threads() { "$teleia" split --lang en "${options[@]}" --threads 2; }
  two_processes() { one_thread & one_thread; wait $!; }
  echo "$1: $(versus 5 one_thread two_threads); $(versus 5 two_processes one_thread)"
}

record_jobs() {
  records 100000 "$corpora"/en/*.txt >"$work/records"
  mkdir "$work/pages" "$work/uneven"
  python3 - "$work" <<'PYTHON'
import csv, json, random, sys
work = sys.argv[1]
random.seed(1)
with open(work + "/text", "w") as plain, open(work + "/table", "w") as table:
    rows = csv.writer(table)
    rows.writerow(["id", "text"])
    for record in map(json.loads, open(work + "/records")):
        plain.write(record["text"] + "\n\n")
        rows.writerow([record["id"], record["text"]])
        page = "# Page\n\n" + record["text"].replace(". The ", ".\n\n- *The* ")
        if record["id"] < 4000:
            open(f"{work}/pages/{record['id']}.md", "w").write(page * 3)
        if record["id"] < 12000:
            open(f"{work}/uneven/{record['id']}.md", "w").write(page * (1 + int(random.lognormvariate(1, 1.2))))
PYTHON
  gzip -1 -k "$work/records"
  field() { "$teleia" split --lang en --field text "$work/records" --threads 1; }
  plain() { "$teleia" split --lang en "$work/text" --threads 1; }
  versus 5 field plain
  scaling records --field text "$work/records"
  scaling Markdown "$work/pages"
  scaling "Markdown of many sizes" "$work/uneven"
  scaling --column --column text "$work/table"
  scaling .gz --field text "$work/records.gz"
  scaling --chunk --field text --chunk 1000 "$work/records"
}

from_python() {
  calls() {
    PYTHONPATH=${teleia%/*}/src/python PATH=${teleia%/*}:$PATH python3 -B -c 'import teleia
english = teleia.Segmenter("en")
for number in range(3000):
    english.split(f"Dr. Lee is in room {number}. Knock first.")'
  }
  for _ in 1 2 3 4 5; do milliseconds calls; done >"$work/calls"
  echo "3,000 calls from Python, with the start: $(median "$work/calls") ms"
}

languages() {
  named() { "$teleia" split --field text --lang "$code" "$work/records"; }
  auto() { "$teleia" split --field text --lang auto "$work/records"; }
  local code=en
  records 100000 "$corpora"/en/*.txt >"$work/records"
  echo "English: $(versus 5 auto named)"
  code=und
  records 100000 "$corpora"/*/*.txt >"$work/records"
  echo "All languages: $(versus 5 auto named)"
}

visible() {
  tr -d ' \n' | cksum
}

whole() {
  [ "$(JAVA_OPTS=-Xmx64m "$teleia" split --lang en "$2" 2>/dev/null | visible)" = "$(visible <"$2")" ] ||
    { echo "$1: text was lost" >&2; exit 1; }
}

heap() {
  gigabyte
  whole "1 GB on one line" "$work/gigabyte"
  echo "1 GB on one line: whole"
  for unit in '.' '”' 'A. ' 'word ' 'w' 'Ab\n' '1) '; do
    for size in 2 20; do
      awk -v unit="$unit" -v n=$((size * 1000000 / $(printf %s "$unit" | wc -c))) \
        'BEGIN { while (n--) printf "%s", unit }' >"$work/$size"
    done
    whole "20 MB of '$unit'" "$work/20"
    twenty_mb() { JAVA_OPTS=-Xmx64m "$teleia" split --lang en "$work/20"; }
    two_mb() { JAVA_OPTS=-Xmx64m "$teleia" split --lang en "$work/2"; }
    echo "'$unit': whole; $(versus 3 twenty_mb two_mb)"
  done
}

lines() {
  cat "$corpora"/en/*.txt | tr -s '\n' ' ' | fold -s -w 72 | sed 's/ $//' >"$work/wrapped-once"
  repeated 60 "$work/wrapped-once" >"$work/wrapped"
  by_rules() { "$teleia" split --lang en "$work/wrapped"; }
  by_blank_lines() { "$teleia" split --lang en --line-breaks blank "$work/wrapped"; }
  versus 5 by_rules by_blank_lines
}

learning() {
  cat "$corpora"/en/*.txt >"$work/once.txt"
  # Each copy gets words of its own, as a larger corpus would have.
  for suffix in a e i o u y n r s t; do
    sed -E "s/([a-z]{4})\b/\1$suffix/g" "$work/once.txt"
  done >"$work/tenfold.txt"
  once() { JAVA_OPTS=-Xmx512m "$teleia" learn "$work/once.txt" -o "$work/rules.csv"; }
  tenfold() { JAVA_OPTS=-Xmx512m "$teleia" learn "$work/tenfold.txt" -o "$work/rules.csv"; }
  versus 3 tenfold once
}

"$teleia" --version
parts=("${@:2}")
[ ${#parts[@]} -gt 0 ] || parts=(startup throughput record_jobs from_python languages lines heap learning)
for part in "${parts[@]}"; do
  "$part"
done
