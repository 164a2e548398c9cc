#include "formats/csource/parser.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/text.h"
#include "formats/csource/declaration.h"
#include "formats/csource/expression.h"
#include "formats/csource/tag.h"
#include "formats/csource/values.h"

enum {
    MAX_ZERO_FILL = 1 << 22,
    /* A structure of nothing but numbers may hold its own pixels if it has this many of them, */
    MANY_MEMBERS = 16,
    /* or this many, of which some are in braces of their own. */
    FEW_MEMBERS = 4
};

typedef struct {
    CFile *file;
    Lexer lexer;
    Lexer preamble;
    Declaration declaration;
    ValueContext context;
    char *tag; /* that no array has followed yet */
    size_t tag_line;
} Parser;

static CArray start_array(const Parser *parser)
{
    const Declaration *declaration = &parser->declaration;
    return (CArray){.name = mem_substring(declaration->name.text, declaration->name.length),
                    .line = declaration->name.line,
                    .type = declaration->type,
                    .declared_bits = declaration->bits,
                    .is_pointers = declaration->is_pointer,
                    .preamble = parser->preamble};
}

static void keep_array(Parser *parser, CArray array)
{
    CFile *file = parser->file;
    array.tag = parser->tag;
    array.tag_line = parser->tag_line;
    parser->tag = NULL;
    parser->preamble = parser->lexer;
    *APPEND(file->arrays, file->array_count) = array;
    *name_table_at(&file->array_positions, array.name, strlen(array.name)) = file->array_count;
}

/* 0 where the declaration does not say, or the file does not tell. */
static size_t declared_count(const Parser *parser)
{
    Lexer size = parser->declaration.last_size;
    int64_t count = 0;
    Token last;
    const bool is_known = parser->declaration.dimensions == 1 &&
                          expression_read(&size, &parser->file->constants, &count, &last);
    return is_known && count > 0 ? (size_t)count : 0;
}

static void read_array(Parser *parser)
{
    CArray array = start_array(parser);
    values_read(&parser->lexer, &parser->context, &array);
    if (array.rank == 1 && array.count != 0)
        values_fill(&parser->context, &array, declared_count(parser));
    keep_array(parser, array);
}

static void read_string(Parser *parser)
{
    CArray array = start_array(parser);
    array.is_unusual = true;
    if (values_read_strings(&parser->lexer, &array) || parser->tag != NULL)
        keep_array(parser, array);
    else
        c_array_free(&array);
}

static void read_structure(Parser *parser)
{
    CFile *file = parser->file;
    CArray structure = start_array(parser);
    structure.declared_bits = 0;
    structure.is_unusual = true;
    values_read(&parser->lexer, &parser->context, &structure);
    if (structure.name_count == 0 && structure.problem == NULL && parser->tag == NULL &&
        structure.count >= (structure.rank == 1 ? MANY_MEMBERS : FEW_MEMBERS)) {
        structure.rank = 1;
        keep_array(parser, structure);
        return;
    }
    *APPEND(file->structures, file->structure_count) = structure;
    for (size_t i = 0; i < structure.name_count; i++) {
        size_t *owner =
            name_table_at(&file->owners, structure.names[i].text, structure.names[i].length);
        *owner = *owner != 0 ? *owner : file->structure_count;
    }
}

static void read_scalar(Parser *parser)
{
    int64_t value = 0;
    Token last;
    if (expression_read(&parser->lexer, &parser->file->constants, &value, &last) &&
        !token_is(lexer_peek(parser->lexer), "."))
        constants_add(&parser->file->constants, parser->declaration.name, value);
}

static void read_comment(Parser *parser, Token comment)
{
    char *text = mem_substring(comment.text, comment.length);
    const char *words = tag_find(text);
    if (words != NULL) {
        free(parser->tag);
        parser->tag = mem_string(words);
        parser->tag_line = comment.line;
    }
    free(text);
}

static void read_code(Parser *parser, Token token)
{
    static void (*const readers[])(Parser *) = {[DECLARED_ARRAY] = read_array,
                                                [DECLARED_STRUCTURE] = read_structure,
                                                [DECLARED_STRING] = read_string,
                                                [DECLARED_SCALAR] = read_scalar};
    Declaration *declaration = &parser->declaration;
    const Declared declared = declaration_follow(declaration, token, parser->lexer);
    if (declared == DECLARED_NOTHING)
        return;
    readers[declared](parser);
    /* After a comma, the next name has the same type. */
    *declaration =
        (Declaration){.bits = declaration->bits, .is_constant = declaration->is_constant};
}

bool c_file_parse(const Source *source, const char *encoding, CFile *file)
{
    *file = (CFile){.path = source->path};
    Text text;
    if (!text_decode(source, encoding, &text))
        return false;
    file->text = text.utf8;
    Parser parser = {.file = file,
                     .lexer = {text.utf8, 1},
                     .preamble = {text.utf8, 1},
                     .context = {&file->constants, MAX_ZERO_FILL}};
    for (Token token; (token = lexer_next(&parser.lexer)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_COMMENT)
            read_comment(&parser, token);
        else if (token.kind == TOKEN_DIRECTIVE)
            expression_read_define(&file->constants, token);
        else
            read_code(&parser, token);
    }
    const bool lacks_array = parser.tag != NULL;
    free(parser.tag);
    return !lacks_array ||
           diag_error(AT_LINE(source->path, parser.tag_line),
                      "no array follows this lcdbmp comment; the file is cut short");
}

void c_file_free(CFile *file)
{
    for (size_t i = 0; i < file->array_count; i++)
        c_array_free(&file->arrays[i]);
    for (size_t i = 0; i < file->structure_count; i++)
        c_array_free(&file->structures[i]);
    free(file->text);
    free(file->arrays);
    free(file->structures);
    constants_free(&file->constants);
    name_table_free(&file->array_positions);
    name_table_free(&file->owners);
    *file = (CFile){0};
}

const CArray *c_file_array(const CFile *file, Token name)
{
    const size_t position = name_table_get(&file->array_positions, name.text, name.length);
    return position != 0 ? &file->arrays[position - 1] : NULL;
}

const CArray *c_file_owner(const CFile *file, const CArray *array)
{
    const size_t position = name_table_get(&file->owners, array->name, strlen(array->name));
    return position != 0 ? &file->structures[position - 1] : NULL;
}

bool c_text_has_array(const char *text)
{
    Lexer lexer = {text, 1};
    Declaration declaration = {0};
    for (Token token; (token = lexer_next_code(&lexer)).kind != TOKEN_END;) {
        const Declared declared = token.kind == TOKEN_DIRECTIVE
                                      ? DECLARED_NOTHING
                                      : declaration_follow(&declaration, token, lexer);
        if (declared == DECLARED_STRING && starts_with_escaped_byte(lexer_peek(lexer).text + 1))
            return true;
        if (declared != DECLARED_ARRAY)
            continue;
        /* In a worksheet's code column, empty cells follow the brace. */
        const Token first = lexer_peek(lexer);
        return first.kind == TOKEN_WORD || first.kind == TOKEN_DIRECTIVE ||
               (first.kind == TOKEN_SIGN && strchr("{-~(", *first.text) != NULL);
    }
    return false;
}
