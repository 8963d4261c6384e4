#!/usr/bin/env bash
# Prints the figures of docs/accuracy.md that no single command gives. Usage: src/bench/accuracy.sh [CORPORA]
set -euo pipefail
export LC_ALL=C.UTF-8
teleia=$(cd "$(dirname "$0")/../.." && pwd)/teleia
corpora=${1:-../shared/corpora}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# F1 on the first argument of rules learned with the others.
score() {
  "$teleia" learn -o "$work/rules.csv" "${@:2}" 2>/dev/null
  "$teleia" evaluate --rules "$work/rules.csv" "$1" 2>/dev/null | awk '$1 == "F1" { print $2 }'
}

# Prints its input, and then the mean of each column but the first.
with_means() {
  awk '{ print; for (i = 2; i <= NF; i++) sum[i] += $i; n = NF }
    END { printf "mean of %d:", NR; for (i = 2; i <= n; i++) printf " %.2f", sum[i] / NR; print "" }'
}

echo "Each source left out: file, with --base none, with the built-in rules, with the word list too"
left_out() {
  "$teleia" evaluate --leave-out "$@" 2>/dev/null | awk '$1 ~ /[.]txt$/ { print $1, $3 }'
}
for folder in "$corpora"/*/; do
  [ "$(find "$folder" -name '*.txt' | wc -l)" -gt 1 ] || continue
  join <(left_out "$folder" --base none) <(left_out "$folder") |
    join - <(left_out "$folder" --lang "$(basename "$folder")")
done | with_means

echo "All sentences, in 5 folds: source, marks only, with --unmarked"
for source in en/ewt ko/gsd fr/sequoia nl/lassysmall it/isdt be/hse nb/bokmaal de/news th/tud \
  en/gum cs/pdt et/edt pt/bosque ru/taiga en/news; do
  all_sentences() {
    "$teleia" evaluate --all-sentences --folds 5 --lang "${source%/*}" "$@" "$corpora/$source.txt" 2>/dev/null |
      awk '$1 == "F1" { print $2 }'
  }
  echo "$source $(all_sentences --no-unmarked) $(all_sentences)"
done

echo "Across corpora: language, treebanks -> news, news -> treebanks"
for news in "$corpora"/*/news.txt; do
  language=$(basename "$(dirname "$news")")
  treebanks=$(find "$(dirname "$news")" -name '*.txt' ! -name news.txt | sort)
  [ -n "$treebanks" ] || continue
  echo "$treebanks" | xargs cat >"$work/treebanks.txt"
  echo "$language $(score "$news" "$work/treebanks.txt" --lang "$language")" \
    "$(score "$work/treebanks.txt" "$news" --lang "$language")"
done | with_means

echo "Little marked news, no word list: language, 200 sentences, 200 and raw text, 1000, 1000 by the paper's method"
for language in cs de en et fi lt lv pl ro ru tr; do
  news=$corpora/$language/news.txt
  head -200 "$news" >"$work/200.txt"
  head -1000 "$news" >"$work/1000.txt"
  tail -n 1000 "$news" >"$work/test.txt"
  { head -n -1000 "$news" | tail -n +201; find "$corpora/$language" -name '*.txt' ! -name news.txt -exec cat {} +; } |
    tr '\n' ' ' >"$work/raw.txt"
  echo "$language $(score "$work/test.txt" "$work/200.txt") $(score "$work/test.txt" "$work/200.txt" --raw "$work/raw.txt")" \
    "$(score "$work/test.txt" "$work/1000.txt") $(score "$work/test.txt" "$work/1000.txt" --method paper)"
done | with_means

echo "A new language, no word list: language, und learned without it, from 200 sentences, from half its corpus"
mapfile -t folders < <(find "$corpora"/ -mindepth 1 -maxdepth 1 -type d ! -name th | sort)
for group in 0 1 2 3 4; do
  others=()
  for i in "${!folders[@]}"; do [ $((i % 5)) = $group ] || others+=("${folders[i]}"); done
  "$teleia" learn --lang und -o "$work/und.csv" "${others[@]}" 2>/dev/null
  for ((i = group; i < ${#folders[@]}; i += 5)); do
    corpus=$(find "${folders[i]}" -name '*.txt' | sort | sed -n 1p)
    half=$(($(wc -l <"$corpus") / 2))
    head -n "$half" "$corpus" >"$work/half.txt"
    head -200 "$work/half.txt" >"$work/200.txt"
    tail -n "$half" "$corpus" >"$work/test.txt"
    echo "${folders[i]##*/}" \
      "$("$teleia" evaluate --rules "$work/und.csv" "$work/test.txt" 2>/dev/null | awk '$1 == "F1" { print $2 }')" \
      "$(score "$work/test.txt" "$work/200.txt") $(score "$work/test.txt" "$work/half.txt")"
  done
done | with_means
