# Batch morphers with planted bugs: sh batch.sh BUG LOG. Each start adds its process id to LOG.
# Each refuses every pair, but for its bug, which shows on a pair with a fraction.
echo $$ >>"$2"
while IFS= read -r request; do
  case $request in *[0-9]/[0-9]*) bug=$1 ;; *) bug=none ;; esac
  case $bug in
    none) echo '{"exit": 1, "note": [1e999999999]}' ;;
    fails) echo '{"error": "no lane", "exit": 3}' ;;
    dies) echo 'no lane' >&2 && printf '{"exit"' && exit 1 ;;
    dies-before-its-child) sleep 50 & echo $! >>"$2.children" && exit 0 ;;
    hangs) exec sleep 50 ;;
    chatters) echo 'morphing...' && echo '{"exit": 0}' ;;
    forgets-the-morph) echo '{"exit": 0}' ;;
    spells-the-code) echo '{"exit": "1"}' ;;
    floods) yes | tr -d '\n' | head -c 8000000 && exec sleep 50 ;;
  esac
done
