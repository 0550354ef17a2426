# Morphers with planted bugs, quick to start: sh planted.sh BUG [PID-FILE] SOURCE TARGET.
# Whatever one of them starts ends by itself within a minute.
bug=$1
pids=/dev/null
[ $# -eq 3 ] || { pids=$2; shift; }
source=$2
target=$3

interpolate() {
  printf '{"steps": [{"from": '
  cat "$source"
  printf ', "to": '
  cat "$target"
  printf '}]}\n'
}

case $bug in
  interpolates) interpolate ;;
  stays) target=$source && interpolate ;;
  refuses) echo 'not today' >&2 && exit 1 ;;
  crashes-on-bends)
    if grep -q '"bends": \[{' "$source"; then
      printf 'bends & <more>\001\n\tat somewhere\n' >&2
      exit 70
    fi
    interpolate
    ;;
  crashes-twice)
    if grep -q '"source"' "$source"; then
      printf '  File "m.py", line 7\nKeyError: %s\n' "$(wc -c <"$source")" >&2
      [ "$(grep -c '"source"' "$source")" -gt 2 ] || printf '  File "m.py", line 3\nKeyError: 0\n' >&2
    fi
    exit 4
    ;;
  prints-doubles) interpolate | sed 's/: 0\.1\([,}]\)/: 0.10000000000000001\1/g' ;;
  dies) kill -KILL $$ ;;
  chatters) echo 'morphing...' && interpolate ;;
  reads-stdin) cat >/dev/null && interpolate ;;
  hangs)
    echo $$ >>"$pids"
    sleep 50 &
    echo $! >>"$pids"
    (sleep 50 & echo $! >>"$pids")
    wait
    ;;
  leaves-a-child)
    sleep 50 &
    echo $! >>"$pids"
    interpolate
    ;;
  floods | floods-stderr)
    [ "$bug" = floods ] || exec >&2
    echo $$ >>"$pids"
    yes | head -c 8000000
    exec sleep 50
    ;;
esac
