# What is committed is enough: a fresh clone builds with clang, runs the demo and installs.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/support/main_job.sh"

git clone -q "$ROOT" clone
make -s -j2 -C clone CC=clang CFLAGS='-O2 -Werror' setup demo >log
[ -s clone/build/demo/demo.png ] || fail 'the demo wrote no picture'
make -s -C clone install PREFIX="$PWD/prefix" >log
rm -rf clone
main_job "$PWD/prefix/bin/lcdbmp"
