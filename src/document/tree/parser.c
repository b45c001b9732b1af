#include "document/tree/parser.h"

#include <stdlib.h>
#include <string.h>

void parser_fail(const TreeParser *parser, const char *key, const char *text)
{
    FAIL(parser->cx, parser->source, key, plain(text_copy(parser->cx->arena, text, strlen(text))));
}

const char *parser_option(const TreeParser *parser, const char *directive, const char *name)
{
    if (!directive || !strstr(directive, name))
        return NULL;
    const char *prefix = text_format(parser->scratch, "%s=", name);
    const Strings words = text_split(parser->scratch, directive, ' ');
    EACH(const char *, one, words)
        if (text_starts(*one, prefix))
            return *one + strlen(prefix);
    return NULL;
}

double parser_number(const TreeParser *parser, const char *directive, const char *name, double otherwise,
                     double least, double most)
{
    const char *text = parser_option(parser, directive, name);
    if (!text)
        return otherwise;
    char *end = NULL;
    const double number = strtod(text, &end);
    if (end != text && !*end && number >= least && number <= most)
        return number;
    parser_fail(parser, "markup-unknown", directive);
    return otherwise;
}
