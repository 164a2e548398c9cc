/* The first thing that a model had to object to. Later faults are mostly its consequences. */
#ifndef TEST_MODELS_FAULT_H
#define TEST_MODELS_FAULT_H

#ifdef __GNUC__
#define FAULT_PRINTF __attribute__((format(printf, 2, 3)))
#else
#define FAULT_PRINTF
#endif

typedef struct {
    const char *source; /* the model's name, which starts the message */
    char text[256];
} Fault;

void fault_raise(Fault *fault, const char *format, ...) FAULT_PRINTF;

/* NULL while nothing has been raised. */
const char *fault_text(const Fault *fault);

#endif
