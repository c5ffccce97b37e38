"use strict";exports.id=8131,exports.ids=[8131],exports.modules={8131:(function(_,o,s){s.r(o),s.d(o,{next:function(){return u},preview:function(){return d}});var r=s(1541),n=s(573),e=s(9264);async function d(i={}){const t=await(0,n.loadPending)(await(0,e.U)(i)),c=await(0,n.RM)(t).catch(a=>{if(a instanceof r.$s)return[];throw a});return{notes:(0,n.isEmpty)(t)?"":(0,n.pendingNotes)(t).join(`
`),version:c.join(`
`)||null,fragments:t.fragments.files}}async function u(i={}){const t=await(0,n.loadPending)(await(0,e.U)(i));return{version:(await(0,n.RM)(t)).join(`
`)||null,bump:(0,n.kz)(t)}}})};
