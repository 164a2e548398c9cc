# Each recipe builds as it stands, and draws what its text says.
# With PICTURES=$PWD/docs/images, this and tutorial.sh make the pictures of their pages again.
# ImageMagick's `mogrify -strip` then packs them better, with the same pixels.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/support/pages.sh"

# cook HEADING PICTURE [NUMBER OF ITS screen.h]
cook() {
    block recipes.md ini 1 "$1" >assets.ini
    block recipes.md c "${3:-1}" "$1" >screen.h
    follow recipes.md 2
    equal "$(cat messages)" '' "messages of '$1'"
    pictured "recipe-$2"
    echo "## $1" >>cooked
}

follow tutorial.md 1
block tutorial.md c 2 >pc.c
follow recipes.md 1

cook 'A highlighted menu row' menu
equal "$(levels 80 21 40 21)" '#' 'the bar after its word'
between "$(area 5 21 60 21 | tr -cd . | wc -c)" 90 250 'light dots in the chosen word'
between "$(inked 5 0 100 21)" 120 300 'ink of the first row'
equal "$(levels 123 42 5 21)" . 'the margin after the long row'

cook 'A changing number' number
equal "$(area 80 0 22 14)" "$(area 102 18 22 14)" 'the 87 of both rows'
equal "$(levels 102 0 22 14)" '#.' 'what the string left'
equal "$(levels 80 18 22 14)" . 'what the number left'

cook 'Text over a picture' overlay
equal "$(levels 6 4 48 2)" . 'the box above its letters'
case $(levels 112 22 40 19) in *.*) fail 'the dark word has a box' ;; '#'*) ;; *) fail 'no dark word' ;; esac
between "$(area 6 74 42 19 | tr -cd .12 | wc -c)" 30 200 'dots of the light word'

cook 'A clock font' clock
top=$(grep -n '#' terminal | sed -n '1s/:.*//p') bottom=$(grep -n '#' terminal | sed -n '$s/:.*//p')
between $((bottom - top + 1)) 29 34 'height of the digits'
between $((top + bottom)) 64 66 'first and last row of the digits, added'
equal "$(levels 0 0 3 64)$(levels 125 0 3 64)" .. 'the margins of the clock'

cook Icons icons
for icon in home:4 bell:24 lock:44; do
    lcdbmp "icons/${icon%:*}.svg" --bpp 1 --show | sed 1d | grep '#' >alone
    area 2 "${icon#*:}" 12 18 | grep '#' | diff alone -
done
equal "$(levels 92 24 16 16)" '#' 'the middle of the large bell'

# The top of the sky has about 40% ink: none of it plain, and that share of dots when dithered.
cook 'Dithering compared' dither
equal "$(levels 0 2 32 8)" . 'the plain sky'
for corner in '82 2' '0 54' '82 54'; do
    # shellcheck disable=SC2086 # two numbers
    between "$(inked $corner 32 8)" 80 120 "dots of the sky at $corner, of 256"
    # shellcheck disable=SC2086
    area $corner 32 8 | cksum >>patterns
done
equal "$(sort -u patterns | wc -l)" 3 'different patterns'

block recipes.md c 1 'Several languages' >words.h
cook 'Several languages' languages 2
mv terminal from_words
sed 's/^chars-from.*/range = 32-126,U+0144,U+03AC-U+03C9,U+039A,U+0410-U+044F/' assets.ini >all.ini
mv all.ini assets.ini
follow recipes.md 2
diff from_words terminal
for y in 0 16 32 48; do
    between "$(inked 0 $y 128 16)" 100 350 "ink of the greeting at $y"
done

echo '## A whole firmware' >>cooked # by thermostat.sh
grep '^## ' "$ROOT/docs/recipes.md" | diff - cooked
