export const id=515,ids=[515],modules={8515:((t,s,_)=>{_.d(s,{FILE_HEADERS_ONLY:()=>e.jr,createTwoFilesPatch:()=>e.ss});var e=_(7291)})};
