"use strict";exports.id=8515,exports.ids=[8515],exports.modules={8515:(function(s,e,_){_.d(e,{FILE_HEADERS_ONLY:function(){return t.jr},createTwoFilesPatch:function(){return t.ss}});var t=_(7291)})};
