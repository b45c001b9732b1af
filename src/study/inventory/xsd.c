#include "study/inventory/xsd.h"

static void write_description(Buffer *out, const Bytes *description)
{
    if (!description)
        return;
    buffer_add(out, "        <xs:annotation><xs:documentation>\n          ");
    for (const char *at = description->data; *at; at++) {
        const char *escaped = *at == '<' ? "&lt;" : *at == '&' ? "&amp;" : *at == '\n' ? "\n          " : NULL;
        if (escaped)
            buffer_add(out, escaped);
        else
            buffer_add_char(out, *at);
    }
    buffer_add(out, "\n        </xs:documentation></xs:annotation>\n");
}

static void write_choices(Buffer *out, const char *words)
{
    const Strings choices = text_split(out->arena, words, ' ');
    buffer_add(out, "        <xs:simpleType><xs:restriction base=\"xs:token\">\n");
    EACH(const char *, choice, choices)
        buffer_format(out, "          <xs:enumeration value=\"%s\"/>\n", *choice);
    buffer_add(out, "        </xs:restriction></xs:simpleType>\n");
}

static const char *type_name(ValueType type)
{
    switch (type) {
    case VALUE_TEXT:
    case VALUE_CODE: return "xs:string";
    case VALUE_FLAG: return "flag";
    case VALUE_DATE: return "date";
    case VALUE_MONTH: return "month";
    case VALUE_FACTOR: return "factor";
    case VALUE_PEDIGREE: return "pedigree";
    case VALUE_QUANTITY: return "quantity";
    default: return "number";
    }
}

static void write_attribute(Buffer *out, const char *tag, const AttributeSpec *spec, const XsdNotes *notes)
{
    const bool summed = schema_takes_readings(tag) && text_equal(spec->name, "amount");
    const char *choices = text_equal(spec->name, "standard") ? notes->standards
                          : spec->type == VALUE_CHOICE       ? spec->detail
                                                             : NULL;
    const Bytes *description = map_get(&notes->descriptions, text_format(out->arena, "%s.%s", tag, spec->name));
    if (!description)
        description = map_get(&notes->descriptions, text_format(out->arena, ".%s", spec->name));
    buffer_format(out, "      <xs:attribute name=\"%s\"%s", spec->name,
                  spec->traits & REQUIRED && !summed ? " use=\"required\"" : "");
    if (!choices)
        buffer_format(out, " type=\"%s\"", type_name(spec->type));
    if (!choices && !description) {
        buffer_add(out, "/>\n");
        return;
    }
    buffer_add(out, ">\n");
    write_description(out, description);
    if (choices)
        write_choices(out, choices);
    buffer_add(out, "      </xs:attribute>\n");
}

static void write_element(Buffer *out, const Schema *schema, const Element *element, const XsdNotes *notes)
{
    buffer_format(out, "  <xs:element name=\"%s\">\n", element->spec.tag);
    write_description(out, map_get(&notes->descriptions, element->spec.tag));
    buffer_format(out, "    <xs:complexType%s>\n", element->spec.traits & ELEMENT_TEXT ? " mixed=\"true\"" : "");
    buffer_add(out, "      <xs:sequence minOccurs=\"0\" maxOccurs=\"unbounded\">\n");
    EACH(const Element, child, *schema)
        if (text_among(element->spec.tag, child->spec.parents))
            buffer_format(out, "        <xs:element ref=\"%s\" minOccurs=\"0\"/>\n", child->spec.tag);
    if (element->spec.traits & ELEMENT_OPEN)
        buffer_add(out, "        <xs:any/>\n");
    buffer_add(out, "      </xs:sequence>\n");
    EACH(const AttributeSpec, spec, element->attributes)
        write_attribute(out, element->spec.tag, spec, notes);
    buffer_add(out, "    </xs:complexType>\n  </xs:element>\n");
}

const char *xsd_of_schema(Arena *arena, const Schema *schema, const XsdNotes *notes)
{
    static const char *const PATTERNS[][2] = {
        {"flag", "true|false"},
        {"date", "(\\d{4}\\D+\\d{1,2}\\D+\\d{1,2}\\D*)?"},
        {"month", "\\d{4}\\D+\\d{1,2}(\\D+\\d{1,2})?\\D*"},
        {"number", "\\D?\\.?\\d.*"},
        {"quantity", "\\+?\\.?\\d.*[^\\d.,%].*"},
        {"factor", ".+"},
        {"pedigree", "([1-5] ?){5}"},
    };
    Buffer out = {.arena = arena};
    buffer_format(&out,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<!-- %s -->\n"
                  "<xs:schema xmlns:xs=\"http://www.w3.org/2001/XMLSchema\">\n",
                  notes->remark);
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++)
        buffer_format(&out,
                      "  <xs:simpleType name=\"%s\">\n"
                      "    <xs:restriction base=\"xs:token\"><xs:pattern value=\"%s\"/></xs:restriction>\n"
                      "  </xs:simpleType>\n",
                      PATTERNS[i][0], PATTERNS[i][1]);
    EACH(const Element, element, *schema)
        write_element(&out, schema, element, notes);
    buffer_add(&out, "</xs:schema>\n");
    return buffer_text(&out);
}

const char *xsd_write(Arena *arena, Dialects dialects)
{
    Buffer standards = {.arena = arena};
    for (size_t i = 0; i < dialects.count; i++)
        buffer_format(&standards, "%s%s", i ? " " : "", dialects.items[i]->id);
    const Schema schema = schema_build(arena, dialects);
    return xsd_of_schema(
        arena, &schema,
        &(XsdNotes){.remark = "The cfpress inventory format, version 1. Written by `cfpress schema`.",
                    .standards = buffer_text(&standards)});
}
