"use strict";
exports.id = 5477;
exports.ids = [5477];
exports.modules = {

/***/ 5477:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   webHostOf: function() { return /* binding */ webHostOf; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2205);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(616);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(tinyglobby__WEBPACK_IMPORTED_MODULE_4__);





const MOST_NESTED_INCLUDES = 4;
function readQuietly(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8');
    }
    catch {
        return '';
    }
}
function fitsHostLine(patterns, host) {
    const fits = (pattern) => pattern !== '' && picomatch__WEBPACK_IMPORTED_MODULE_3___default().isMatch(host, pattern, { nocase: true });
    const [excluded, included] = [true, false].map((negated) => patterns.some((pattern) => pattern.startsWith('!') === negated && fits(pattern.replace(/^!/, ''))));
    return Boolean(included && !excluded);
}
function configuredName(host, file, depth = 0) {
    let applies = true;
    for (const line of readQuietly(file).split('\n')) {
        const [keyword = '', ...values] = line
            .trim()
            .replaceAll('"', '')
            .split(/[\s=]+/);
        const key = keyword.toLowerCase();
        if (key === 'host' || key === 'match')
            applies = key === 'host' && fitsHostLine(values, host);
        if (!applies)
            continue;
        if (key === 'hostname')
            return values[0]?.replaceAll('%h', host).toLowerCase();
        if (key !== 'include' || depth === MOST_NESTED_INCLUDES)
            continue;
        const patterns = values.map((value) => value.replace(/^~\//, '../'));
        for (const included of (0,tinyglobby__WEBPACK_IMPORTED_MODULE_4__.globSync)(patterns, { cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.ssh'), absolute: true, dot: true }).sort()) {
            const name = configuredName(host, included, depth + 1);
            if (name)
                return name;
        }
    }
    return undefined;
}
function isDomain(host) {
    return /\.[a-z]{2,}$/i.test(host);
}
function webHostOf(written) {
    const configured = configuredName(written, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.ssh', 'config'));
    const known = /(?:^|\.)(github\.com|gitlab\.com|bitbucket\.org|codeberg\.org)(?:$|[-_])/i.exec(configured ?? written);
    return known?.[1]?.toLowerCase() ?? [configured ?? '', written].find(isDomain);
}


/***/ })

};
;