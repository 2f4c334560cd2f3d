/* Text, paths and the environment. */
#include "launcher.h"

#include <stdio.h>
#include <stdlib.h>

Text format(Text pattern, ...)
{
    va_list values;
    va_start(values, pattern);
    size_t size = _vscwprintf(pattern, values) + 1;
    va_end(values);
    wchar_t *text = calloc(size, sizeof *text);
    va_start(values, pattern);
    _vsnwprintf(text, size, pattern, values);
    va_end(values);
    return text;
}

/* NULL if it is unset or empty. */
Text variable(Text name)
{
    Text value = _wgetenv(name);
    return value && *value ? value : NULL;
}

bool exists(Text path)
{
    return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES;
}

bool has_content(Text file)
{
    WIN32_FILE_ATTRIBUTE_DATA facts;
    return GetFileAttributesExW(file, GetFileExInfoStandard, &facts) && facts.nFileSizeLow > 0;
}

/* The paths in a folder whose names match, ended by NULL. */
Text *matches(Text folder, Text pattern)
{
    Text *paths = calloc(1, sizeof *paths);
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(format(L"%ls\\%ls", folder, pattern), &found);
    if (search == INVALID_HANDLE_VALUE) {
        return paths;
    }
    size_t count = 0;
    do {
        if (found.cFileName[0] != L'.') {
            paths = realloc(paths, (count + 2) * sizeof *paths);
            paths[count++] = format(L"%ls\\%ls", folder, found.cFileName);
            paths[count] = NULL;
        }
    } while (FindNextFileW(search, &found));
    FindClose(search);
    return paths;
}

static bool fits_code_page(Text text)
{
    if (GetACP() == CP_UTF8) {
        return true;
    }
    BOOL lost = FALSE;
    int size = 2 * (wcslen(text) + 1);
    WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, text, -1, malloc(size), size, NULL, &lost);
    return !lost;
}

/* Java reads its options in the system's code page. A path with other letters is given by its short name, or is NULL. */
Text for_java(Text path)
{
    if (fits_code_page(path)) {
        return path;
    }
    wchar_t short_name[MAX_PATH];
    DWORD length = GetShortPathNameW(path, short_name, MAX_PATH);
    return length > 0 && length < MAX_PATH && fits_code_page(short_name) ? format(L"%ls", short_name) : NULL;
}
