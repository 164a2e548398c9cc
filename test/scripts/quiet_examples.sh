# The examples' own art is clean, so it gives no message.
. "$ROOT/test/support/lib.sh"

lcdbmp "$ROOT"/examples/demo/art/* "$ROOT"/examples/project/art/* --fatal-warnings 2>messages || true
equal "$(cat messages)" ''
holds lcd_bitmaps.h lcd_arrow_data

cp -R "$ROOT/examples" .
for project in examples/*/*.ini; do
    display=$(sed -n 's/^loader = //p' "$project")
    lcdbmp "$project" --loader "${display:-st7528i}" -o gen/art.h 2>messages
    equal "$(cat messages)" '' "messages of $project"
done
