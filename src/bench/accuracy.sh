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

# The sources that no shipped rule was learned from.
mapfile -t tests < <(awk -F'\t' '$4 == 0 { sub("corpora/", "", $1); print $1 }' "${teleia%/*}/learned-rules/recipe.tsv")
printf 'Go on.\nGo on.\n' >"$work/nothing.txt"

echo "Each source left out: file, no rules, shared rules, with the word list, with the language's own, --base none"
left_out() {
  "$teleia" evaluate --leave-out "${@:2}" 2>/dev/null | awk -v file="$1" '$1 == file { print $3 }'
}
for folder in "$corpora"/*/; do
  [ "$(find "$folder" -name '*.txt' | wc -l)" -gt 1 ] || continue
  language=$(basename "$folder")
  # Only punctuation, and not the bar that is typed in place of a danda.
  marks=$(sed -n 's/^,marks,\([^,]*\),.*/\1/p' "${teleia%/*}/learned-rules/$language.csv" | sed 's/[a-z|]//g')
  printf 'mark,action,when\n,marks,%s\n' "$marks" >"$work/none.csv"
  for file in "$folder"*.txt; do
    echo "$language/${file##*/}" \
      "$("$teleia" evaluate --rules "$work/none.csv" "$file" 2>/dev/null | awk '$1 == "F1" { print $2 }')" \
      "$(score "$file" "$work/nothing.txt" --marks "$marks")" \
      "$(score "$file" "$work/nothing.txt" --marks "$marks" --lang "$language")" \
      "$(left_out "$file" "$folder" --lang "$language")" "$(left_out "$file" "$folder" --base none)"
  done
done | tee "$work/parts.txt" | with_means
echo "Of those, the ones that the shared rules never saw"
grep -F -f <(printf '%s\n' "${tests[@]}") "$work/parts.txt" | with_means | tail -1

echo "The shipped rules on each source that none was learned from"
for file in "${tests[@]}"; do
  echo "$file $("$teleia" evaluate --lang "${file%/*}" "$corpora/$file" 2>/dev/null | awk '$1 == "F1" { print $2 }')"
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

echo "No word list, on the sources that none was learned from: file, und, from 200 sentences, from half of it"
for file in "${tests[@]}"; do
  half=$(($(wc -l <"$corpora/$file") / 2))
  head -n "$half" "$corpora/$file" >"$work/half.txt"
  head -200 "$work/half.txt" >"$work/200.txt"
  tail -n "$half" "$corpora/$file" >"$work/test.txt"
  echo "$file $("$teleia" evaluate --lang und "$work/test.txt" 2>/dev/null | awk '$1 == "F1" { print $2 }')" \
    "$(score "$work/test.txt" "$work/200.txt") $(score "$work/test.txt" "$work/half.txt")"
done | with_means
