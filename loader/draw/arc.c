/* Arcs: the pixels of a ring that lie between two angles. */
#include "loader/draw/disc.h"

/* 255 times the sine of each degree from 0 to 90. */
static const uint8_t Sines[] LCD_PROGMEM = {
    0,   4,   9,   13,  18,  22,  27,  31,  35,  40,  44,  49,  53,  57,  62,  66,  70,  75,  79,
    83,  87,  91,  96,  100, 104, 108, 112, 116, 120, 124, 128, 131, 135, 139, 143, 146, 150, 153,
    157, 160, 164, 167, 171, 174, 177, 180, 183, 186, 190, 192, 195, 198, 201, 204, 206, 209, 211,
    214, 216, 219, 221, 223, 225, 227, 229, 231, 233, 235, 236, 238, 240, 241, 243, 244, 245, 246,
    247, 248, 249, 250, 251, 252, 253, 253, 254, 254, 254, 255, 255, 255, 255};

/* A direction from the centre. */
typedef struct Ray {
    int dx, dy;
} Ray;

typedef struct RingArc {
    int x, y; /* of the centre */
    int outer_radius, hole_radius;
    int first_degree; /* 0 to 359 */
    unsigned degrees;
    Ray start, end;
    /* A bit for each quarter of the circle, clockwise from the top: those that no ray enters, and
     * of them those in the arc. Their pixels need no test. */
    uint8_t plain_quarters, filled_quarters;
} RingArc;

/* Which of an arc's rays a pixel is past, by less than half a turn. */
enum {
    PAST_START = 1,
    PAST_END = 2
};

/* For 0 to 359 degrees. */
static int SineOf(int degrees)
{
    const int in_half = degrees < 180 ? degrees : degrees - 180;
    const int sine = FLASH_BYTE(&Sines[SMALLER(in_half, 180 - in_half)]);

    return degrees < 180 ? sine : -sine;
}

/* Returns 0 to 359. */
static int WithinTurn(int degrees)
{
    const int rest = degrees % 360;

    return rest < 0 ? rest + 360 : rest;
}

/* 0 degrees is straight up, and 90 is to the right. */
static Ray RayAt(int degrees)
{
    const Ray ray = {SineOf(degrees), SineOf(degrees < 90 ? degrees + 270 : degrees - 90)};

    return ray;
}

static bool HoldsAngle(const RingArc *arc, int angle)
{
    const int past_start = angle - arc->first_degree;

    return (unsigned)(past_start < 0 ? past_start + 360 : past_start) < arc->degrees;
}

/* Returns how far the arc goes towards a multiple of 90 degrees, or a little more. `cosine` is the
 * larger of its rays' parts in that direction. Those are 255ths, and a shift takes 256ths. */
static int ReachTowards(const RingArc *arc, int angle, int cosine)
{
    if (cosine >= 254 || HoldsAngle(arc, angle))
        return arc->outer_radius;
    if (cosine >= 0)
        return (int)((Wide)arc->outer_radius * (cosine + 2) >> 8) + 1;
    return -(int)((Wide)arc->hole_radius * (-cosine - 1) >> 8);
}

/* Narrows the clip rectangle to the arc, so that a short one skips the rest of the ring. Returns
 * false if none of it is visible. */
static bool ClipToArc(LcdBox *clip, const RingArc *arc)
{
    const Ray a = arc->start, b = arc->end;
    const int top = Displace(arc->y, -ReachTowards(arc, 0, LARGER(-a.dy, -b.dy)));
    const int right = Displace(arc->x, ReachTowards(arc, 90, LARGER(a.dx, b.dx)));
    const int bottom = Displace(arc->y, ReachTowards(arc, 180, LARGER(a.dy, b.dy)));
    const int left = Displace(arc->x, -ReachTowards(arc, 270, LARGER(-a.dx, -b.dx)));

    return NarrowRange(&clip->top, &clip->bottom, top, Advance(bottom, 1)) &&
           NarrowRange(&clip->left, &clip->right, left, Advance(right, 1));
}

static void OpenArc(RingArc *arc, int start, int end)
{
    arc->degrees = (unsigned)end - (unsigned)start;
    start = WithinTurn(start);
    end = WithinTurn(end);
    arc->start = RayAt(start);
    arc->end = RayAt(end);
    arc->first_degree = start;
    arc->plain_quarters = 0;
    arc->filled_quarters = 0;
    for (int from = 0, bit = 1; from < 360; from += 90, bit *= 2) {
        if ((start > from && start < from + 90) || (end > from && end < from + 90))
            continue;
        arc->plain_quarters |= (uint8_t)bit;
        if (HoldsAngle(arc, from))
            arc->filled_quarters |= (uint8_t)bit;
    }
}

/* Returns the bit of the quarter that holds a row from dx to last_dx, or 0 if it meets an axis. */
static uint_fast8_t QuarterOf(int dx, int last_dx, int dy)
{
    if (dy != 0 && dx > 0)
        return dy < 0 ? 1 : 2;
    if (dy != 0 && last_dx < 0)
        return dy > 0 ? 4 : 8;
    return 0;
}

/* A pixel on the ray counts as past it and one straight opposite does not, so that two arcs which
 * meet share no pixel. */
static bool IsPast(const Ray *ray, int dx, int dy)
{
    const Wide first = (Wide)ray->dx * dy, second = (Wide)ray->dy * dx;

    /* Their difference is the cross product, which is positive on the clockwise side. */
    if (first != second)
        return first > second;
    return dx != 0 ? (dx > 0) == (ray->dx > 0) : (dy > 0) == (ray->dy > 0);
}

static unsigned RaysPast(const RingArc *arc, int dx, int dy)
{
    if (dx == 0 && dy == 0)
        dy = -1; /* the centre counts as 0 degrees */
    return (IsPast(&arc->start, dx, dy) ? (unsigned)PAST_START : 0u) |
           (IsPast(&arc->end, dx, dy) ? (unsigned)PAST_END : 0u);
}

static bool IsInArc(const RingArc *arc, unsigned rays_past)
{
    if (arc->degrees <= 180)
        return rays_past == PAST_START;
    return arc->degrees >= 360 || rays_past != PAST_END;
}

/* Draws what belongs to the arc in a stretch of the ring, from left to just before right. */
static void DrawArcStretch(const Rows *rows, const RingArc *arc, int left, int right, int dy)
{
    uint_fast8_t quarter;
    unsigned at_end;

    left = LARGER(left, rows->left);
    right = SMALLER(right, rows->right);
    if (left >= right)
        return;
    quarter = QuarterOf(left - arc->x, right - 1 - arc->x, dy);
    if (arc->plain_quarters & quarter) {
        if (arc->filled_quarters & quarter)
            DrawStretch(rows, left, right);
        return;
    }
    at_end = RaysPast(arc, right - 1 - arc->x, dy);
    /* A row crosses each ray's line only once. So from the first pixel that is like the last, all
     * are. */
    for (; left != right - 1; left++) {
        const unsigned rays_past = RaysPast(arc, left - arc->x, dy);

        if (rays_past == at_end)
            break;
        if (IsInArc(arc, rays_past))
            DrawStretch(rows, left, left + 1);
    }
    if (IsInArc(arc, at_end))
        DrawStretch(rows, left, right);
}

void LcdDrawArc(Lcd *lcd, int x, int y, int radius, int thickness, int start, int end, int level)
{
    Flanks flanks;
    Disc outer, inner;
    LcdPen pen;
    RingArc arc;

    OpenPen(&pen, lcd, level);
    if (radius < 0 || thickness <= 0 || end <= start || !ClipToDisc(&pen, radius, y, y))
        return;
    arc.x = x;
    arc.y = y;
    arc.outer_radius = radius;
    arc.hole_radius = LARGER(radius - thickness, 0);
    OpenArc(&arc, start, end);
    if (!ClipToArc(&pen.clip, &arc) || !OpenFlanks(&flanks, &pen, radius, x, x))
        return;
    OpenDisc(&outer, radius, y, y, pen.clip.top);
    OpenDisc(&inner, LARGER(radius - (thickness - 1), 0), y, y, pen.clip.top);
    for (int row = pen.clip.top; row < pen.clip.bottom; row++) {
        const Place in_buffer = (Place)BUFFER_ROW(pen.image, row);
        int left, right, hollow;
        Rows rows;

        OpenRows(&rows, &pen, in_buffer, ROW_BIT(in_buffer));
        NextDiscRow(&outer);
        if (thickness > 1)
            NextDiscRow(&inner);
        hollow = thickness > 1 ? inner.hollow : outer.hollow;
        left = LEFT_FLANK(&flanks, outer.reach);
        right = RIGHT_FLANK(&flanks, outer.reach);
        if (hollow < 0) {
            DrawArcStretch(&rows, &arc, left, right, row - y);
        } else {
            DrawArcStretch(&rows, &arc, left, LEFT_FLANK(&flanks, hollow), row - y);
            DrawArcStretch(&rows, &arc, RIGHT_FLANK(&flanks, hollow), right, row - y);
        }
    }
}
