A procedure of prose, where we begin.
algol,_n<
_b_e_g_i_n#028
  _i_n_t_e_g_e_r i, næste; _r_e_a_l x;
  _r_e_a_l _p_r_o_c_e_d_u_r_e clock count;
  _c_o_d_e clock count;
  1, 37;
    zl        , grf p-1   ; RF:=clock count;
  _e;
  _i_n_t_e_g_e_r _p_r_o_c_e_d_u_r_e next; next := næste := næste + 1;
  clock count; select(16);
  _f_o_r x := 0, -0.5, 12.345, 123456 _d_o
  _b_e_g_i_n
    write(|<-ndd.dd|>, x); write(|<  _+d.dd|>, x); write(|< -d.ddd'-dd|>, x); write(|< -dd.d00|>, x); writecr
  _e_n_d;
  writeinteger(|<pdd|>, 7); writeinteger(|< ddd ddd|>, 1234); writeinteger(|< -d.dd|>, -250); writeinteger(|< p|>, 2|&10 _m_o_d 1000);
  writetext(writecr, |<<a |<b|>|>, writesp(2), |<<c|>); write(|<dd|>, 1, writecr, _a_b_s (-2), _r_o_u_n_d 2.5); writecr;
  _f_o_r i := 60, 49, 58, 50, 16, 59, 64 _d_o writechar(i);
  _f_o_r i := 1, 2, 3 _d_o writetext(_c_a_s_e next _o_f (|<<one |>, |<<two |>, |<<three|>));
  _f_o_r i := 1 _s_t_e_p 1 _u_n_t_i_l 4 _d_o _c_a_s_e i _o_f _b_e_g_i_n writecr; ; writetext(|<<third|>) _e_n_d;
  writecr; char := 0;
  _f_o_r x := 0, x _w_h_i_l_e char |= 11 _d_o _b_e_g_i_n write(|<-ddd.d|>, read real); write(|<dddd|>, char) _e_n_d;
  writecr
_#061 e_n_d;
run<
1.5, x=-2'1
3#011
